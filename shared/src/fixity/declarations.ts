/** The two kinds of declaration that users write in `fourmolu.yaml`, in `.ormolu` and on the command line. */
import { DIRECTIONS } from "./fixity";
import type { FixityOverride, Reexport } from "./settings";

export type Parsed<T> = { readonly ok: true; readonly value: T } | { readonly ok: false; readonly message: string };

const PRECEDENCE = /^\d+(?:\.\d+)?(?:[eE][+-]?\d+)?$/;
const MODULE = String.raw`\p{Lu}[\p{L}\p{N}_']*(?:\.\p{Lu}[\p{L}\p{N}_']*)*`;
const REEXPORT = String.raw`^module[ \t]+(${MODULE})[ \t]+exports[ \t]+(?:"([\p{L}\p{N}-]+)"[ \t]+)?(${MODULE})[ \t]*$`;

/** Reads, for example, ``infixl 3 <|>, `orElse` ``. */
export function parseFixity(text: string): Parsed<FixityOverride[]> {
  const [, keyword, number = "", list = ""] = /^([^ \t]*)[ \t]*([^ \t]*)[ \t]*(.*)$/s.exec(text) ?? [];
  const direction = DIRECTIONS.find((candidate) => candidate === keyword);
  if (!direction) return failure("a fixity declaration starts with infixl, infixr or infix, as in `infixr 5 <+>`");
  const precedence = Number(number);
  if (!PRECEDENCE.test(number) || precedence > 9)
    return failure(`expected a precedence from 0 to 9 after ${direction}`);
  const value: FixityOverride[] = [];
  for (const item of list.replace(/(?<![ \t])[ \t]+$/, "").split(/,[ \t]*/)) {
    const [, symbol, name] = /^(?:((?:(?![,`()])[\p{S}\p{P}])+)|`(\p{L}[\p{L}\p{N}_']*)`)$/u.exec(item) ?? [];
    const operator = symbol ?? name;
    if (operator === undefined) {
      return failure(`expected an operator or a name in backticks, but found ${item ? `"${item}"` : "nothing"}`);
    }
    value.push({ operator, direction, precedence });
  }
  return { ok: true, value };
}

/** Reads `module A exports B` or `module A exports "package" B`. */
export function parseReexport(text: string): Parsed<Reexport> {
  const [, module, packageName = null, target] = new RegExp(REEXPORT, "u").exec(text) ?? [];
  if (module === undefined || target === undefined) {
    return failure('a re-export reads `module A exports B` or `module A exports "package" B`');
  }
  return { ok: true, value: { module, packageName, target } };
}

function failure(message: string): Parsed<never> {
  return { ok: false, message };
}
