import { isMapping } from "../../../../shared/src/options/validate";
import { attempt, SourceError } from "../../../../shared/src/source/source-error";
import { type Field, type Item, readFields } from "../cabal/fields";
import type { Stanza } from "../cabal/stanza";
import type { Section } from "./sections";

/** The keys that bear on formatting, each with the field that hpack makes of it. */
const FIELDS = Object.entries({
  "source-dirs": "hs-source-dirs",
  "exposed-modules": "exposed-modules",
  "other-modules": "other-modules",
  "generated-exposed-modules": "exposed-modules",
  "generated-other-modules": "other-modules",
  main: "main-is",
  language: "default-language",
  "default-extensions": "default-extensions",
  "other-extensions": "other-extensions",
  "ghc-options": "ghc-options",
  "ghc-prof-options": "ghc-prof-options",
  "ghcjs-options": "ghcjs-options",
});

/** The stanza that hpack would write for a component, from the package's sections and the component's own. */
export function stanzaOf(shared: readonly Section[], own: readonly Section[]): Stanza {
  const sections = [...shared, ...own];
  return {
    unconditional: own.flatMap(verbatimOf).reduce(withVerbatim, sections.flatMap(fieldsOf)),
    conditional: [
      ...sections.flatMap(branchesOf).flatMap((branch) => verbatimOf(branch).reduce(withVerbatim, fieldsOf(branch))),
      // This goes outside the stanzas, where it may define a common one.
      ...shared.flatMap(verbatimOf).reduce(withVerbatim, []),
    ],
  };
}

function fieldsOf(section: Section): Field[] {
  return FIELDS.flatMap(([key, name]) =>
    stringsOf(section[key]).map((value) => ({ name, value: spell(key, value), offset: 0 })),
  );
}

function spell(key: string, value: string): string {
  if (key === "source-dirs") return `"${value}"`;
  if (key !== "main") return value;
  // `main` is a file, a module such as `Tool.Cli`, or a function such as `Tool.Cli.run`.
  const module = /^((?:\p{Lu}[\w']*\.)*\p{Lu}[\w']*)(?:\.(?!(?:l?hs|hsc)$)[\p{Ll}_][\w']*)?$/u.exec(value)?.[1];
  return `"${module === undefined ? value : `${module.replaceAll(".", "/")}.hs`}"`;
}

/** Only a condition that is literally true or false is evaluated. */
function branchesOf(section: Section): Section[] {
  const branches = [section.when].flat().flatMap((when: unknown) => {
    if (!isMapping(when)) return [];
    const condition = String(when.condition).toLowerCase();
    return [condition === "false" ? null : (when.then ?? when), condition === "true" ? null : when.else];
  });
  return branches.filter(isMapping).flatMap((branch) => [branch, ...branchesOf(branch)]);
}

function verbatimOf(section: Section): unknown[] {
  return [section.verbatim ?? []].flat();
}

/** A mapping replaces the fields that it names. A string is the text of further fields. */
function withVerbatim(fields: Field[], verbatim: unknown): Field[] {
  if (typeof verbatim === "string") {
    const items = attempt(() => readFields(verbatim));
    return items instanceof SourceError ? fields : [...fields, ...items.flatMap(fieldsWithin)];
  }
  const replacements = Object.entries(isMapping(verbatim) ? verbatim : {}).map(([name, value]) => ({
    name: name.toLowerCase(),
    value: stringsOf(value).join(" "),
    offset: 0,
  }));
  return [...fields.filter((field) => !replacements.some(({ name }) => name === field.name)), ...replacements];
}

function fieldsWithin(item: Item): Field[] {
  return "items" in item ? item.items.flatMap(fieldsWithin) : [item];
}

function stringsOf(value: unknown): string[] {
  return [value].flat().filter((item) => typeof item === "string");
}
