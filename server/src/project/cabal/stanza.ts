import { SourceError } from "../../../../shared/src/source/source-error";
import type { Field, Item } from "./fields";

/** The fields of a component or a common stanza, with its imports expanded. Conditions are not evaluated. */
export interface Stanza {
  readonly unconditional: readonly Field[];
  /** The fields of every branch, in order. */
  readonly conditional: readonly Field[];
}

const BRANCHES = ["if", "elif", "else"];

export function flattenStanza(items: readonly Item[], commons: ReadonlyMap<string, Stanza>): Stanza {
  const parts: Stanza[] = [];
  // Cabal ignores an import that does not open its section.
  let opening = true;
  for (const item of items) {
    opening &&= item.name === "import";
    if ("items" in item) {
      if (!BRANCHES.includes(item.name)) continue;
      parts.push({ unconditional: [], conditional: allFields(flattenStanza(item.items, commons)) });
    } else if (opening) parts.push(...tokensOf(item).map((name) => commonStanza(name, item, commons)));
    else parts.push({ unconditional: [item], conditional: [] });
  }
  return {
    unconditional: lastOccurrences(parts.flatMap((part) => part.unconditional)),
    conditional: lastOccurrences(parts.flatMap((part) => part.conditional)),
  };
}

export function allFields({ unconditional, conditional }: Stanza): Field[] {
  return [...unconditional, ...conditional];
}

/** The words of a list that is separated by commas or white space. Quotes hold a path with spaces together. */
export function tokensOf({ value }: Field): string[] {
  const tokens = value.match(/"[^"\n]*"|[^\s,]+/g) ?? [];
  return value.includes('"') ? tokens.map((token) => token.replace(/^"(.*)"$/, "$1")) : tokens;
}

export function valuesOf(fields: readonly Field[], ...names: string[]): string[] {
  return fields.filter((field) => names.includes(field.name)).flatMap(tokensOf);
}

/** The packages of a `build-depends` field, without their versions and sublibraries. */
export function dependenciesOf({ value }: Field): string[] {
  const entries = value.replace(/\{[^{}]*\}/g, "").split(",");
  return entries.flatMap((entry) => /^[^\s:<>=^(]+/.exec(entry.trim())?.[0] ?? []);
}

function commonStanza(name: string, field: Field, commons: ReadonlyMap<string, Stanza>): Stanza {
  const stanza = commons.get(name);
  if (!stanza) throw new SourceError("syntax", `no common stanza named ${name} is defined above`, field.offset);
  return stanza;
}

/** Keeps stanzas that import each other twice from doubling at each level. The later field wins anyway. */
function lastOccurrences(fields: readonly Field[]): Field[] {
  return [...new Set(fields.toReversed())].reverse();
}
