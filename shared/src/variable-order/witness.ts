import type { Extensions } from "../source/extensions";
import { lexTolerantly, Token } from "../source/lexer";
import type { DeclaredName } from "./changes";

/** Whether anything could tell the order of a name's type variables. */
export type Witness = (declared: DeclaredName) => boolean;

/**
 * A file can tell if it applies a type to the name, and its importers can if it exports the name.
 * This goes by tokens, so that it sees every branch of a conditional and needs no part of the file to parse.
 */
export function witnessOf(text: string, extensions: Extensions): Witness {
  const { count, types, starts, ends } = lexTolerantly(text, extensions).lexed.tokens;
  const words = Array.from({ length: count }, (_, index) => text.slice(starts[index], ends[index]));
  const names = words.map((word) => word.replace(/^(?:\p{Lu}[\p{L}\p{N}_']*\.)+(?=.)/u, ""));

  const applied = new Set<string | undefined>();
  for (let index = 0; index < count; index++) {
    if (types[index] !== Token.PrefixAt) continue;
    let head = index - 1;
    while (words[head] === ")") head--;
    applied.add(names[head]);
  }

  // Without a header, a module exports only `main`.
  const keyword = words.indexOf("module");
  const [from, to] = keyword < 0 ? [0, 0] : [keyword + 2, words.indexOf("where", keyword)];
  const header = words.slice(from, to);
  const exportsItself = header.some((word, index) => word === "module" && header[index + 1] === words[keyword + 1]);
  const exportsAll = keyword >= 0 && (!header.includes("(") || exportsItself);
  const exported = names.slice(from, to);
  const exportsMembers = (owner: string): boolean =>
    exported.some((name, index) => name === owner && /^\)?\(\.\./.test(header.slice(index + 1, index + 4).join("")));

  return ({ name, owner }) =>
    applied.has(name) || (owner !== null && (exportsAll || exported.includes(name) || exportsMembers(owner)));
}
