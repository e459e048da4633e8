/** Reads the text files that `haddock --hoogle` writes: one declaration a line, under `module` lines. */
import { DEFAULT_FIXITY, isSymbolic, type Library, type Operator } from "./library";

const FIXITY = /^(infix[lr]? \d) `?([^\s`]+)`?\s*$/;
const SIGNATURE = /^(?:\((\S+)\)|\[?([\p{L}_][^\s\]]*)\]?) :: (.*)/u;
const CLASS_OR_TYPE = /^(class|data|newtype) (?:.*=> )?(\S+)/;

/** Null if the text is not a Hoogle file. */
export function readHoogle(text: string): Library | null {
  const name = /^@package (\S+)/m.exec(text)?.[1];
  if (name === undefined) return null;
  const modules = new Map<string, Operator[]>();
  for (const section of text.split(/^module /m).slice(1)) {
    const [module = "", ...lines] = section.split("\n");
    modules.set(module.trim(), operatorsIn(lines));
  }
  return { name, version: /^@version (\S+)/m.exec(text)?.[1] ?? "0", modules };
}

function operatorsIn(lines: readonly string[]): Operator[] {
  const fixities = new Map<string, string>();
  const parents = new Map<string, string>();
  let owner: { keyword: string; name: string } | null = null;
  for (const line of lines) {
    const [, keyword, ownerName] = CLASS_OR_TYPE.exec(line) ?? [];
    if (keyword && ownerName) owner = { keyword, name: ownerName };

    const [, symbol, word, type = ""] = SIGNATURE.exec(line) ?? [];
    const signed = symbol ?? word;
    if (signed && isSymbolic(signed) && !fixities.has(signed)) fixities.set(signed, DEFAULT_FIXITY);
    if (signed && owner && isMember(signed, type, owner.keyword, owner.name)) parents.set(signed, owner.name);

    const [, fixity, declared] = FIXITY.exec(line) ?? [];
    if (fixity && declared) fixities.set(declared, fixity);
    // Nothing marks the end of a class, but the fixities of its methods come after the last of them.
    if (fixity && owner?.keyword === "class") owner = null;
  }
  return [...fixities].map(([name, fixity]) => ({ name, fixity, parent: parents.get(name) ?? null }));
}

function isMember(name: string, type: string, keyword: string, owner: string): boolean {
  return keyword === "class" ? type.split(/[\s(]/).includes(owner) : /^[:\p{Lu}]/u.test(name);
}
