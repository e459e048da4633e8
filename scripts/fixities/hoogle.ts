/** Reads the text files that `haddock --hoogle` writes: one declaration a line, under `module` lines. */
import { DEFAULT_FIXITY, SYMBOL, type Library, type Operators } from "./library";

const FIXITY = /^(infix[lr]? \d) `?([^\s`]+)`?\s*$/;
const SIGNATURE = new RegExp(String.raw`^\((${SYMBOL})\) ::`, "u");

/** Null if the text is not a Hoogle file. */
export function readHoogle(text: string): Library | null {
  const name = /^@package (\S+)/m.exec(text)?.[1];
  if (name === undefined) return null;
  const modules = new Map<string, Operators>();
  let operators: Operators = new Map();
  for (const line of text.split("\n")) {
    if (line.startsWith("module ")) {
      modules.set(line.slice("module ".length).trim(), (operators = new Map<string, string>()));
      continue;
    }
    const [, fixity, declared] = FIXITY.exec(line) ?? [];
    const signed = SIGNATURE.exec(line)?.[1];
    if (fixity && declared) operators.set(declared, fixity);
    else if (signed && !operators.has(signed)) operators.set(signed, DEFAULT_FIXITY);
  }
  return { name, version: /^@version (\S+)/m.exec(text)?.[1] ?? "0", modules };
}
