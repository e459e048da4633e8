import type { SettingsNotice } from "../../../../shared/src/options/yaml";
import { LineIndex } from "../../../../shared/src/source/line-index";
import { SourceError } from "../../../../shared/src/source/source-error";
import type { Component, PackageDescription } from "../package";
import { readFields, type Field, type Item } from "./fields";
import { allFields, dependenciesOf, flattenStanza, tokensOf, type Stanza } from "./stanza";

export type ParsedCabal =
  | { readonly ok: true; readonly description: PackageDescription; readonly warnings: readonly SettingsNotice[] }
  | { readonly ok: false; readonly error: SettingsNotice };

/** In the order in which they claim a file. A foreign library claims none, but its modules are local. */
const CLAIMING_KINDS = ["main library", "library", "executable", "test-suite", "benchmark"];
const LOCAL_MODULE_FIELDS = ["exposed-modules", "other-modules", "virtual-modules", "autogen-modules"];
const EXTENSION_FIELDS = ["default-language", "default-extensions"];

/** Reads what formatting needs from the text of a .cabal file. Fields that it does not need are not checked. */
export function parseCabal(source: string): ParsedCabal {
  const text = source.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n");
  const noticeAt = (offset: number, message: string): SettingsNotice => {
    const lines = new LineIndex(text);
    return { message, line: lines.line(offset), column: lines.column(offset) };
  };
  try {
    const items = readFields(text);
    const header = items.filter((item) => "value" in item);
    const [name] = valuesOf(header, "name");
    if (name === undefined) throw new SourceError("syntax", "the name field is missing", 0);

    const stanzas = stanzasOf(items);
    const claiming = CLAIMING_KINDS.flatMap((kind) => stanzas.filter((stanza) => stanza.kind === kind)).map(allFields);
    const ignored = isAtLeast(header, 1, 10)
      ? []
      : claiming.flat().filter((field) => EXTENSION_FIELDS.includes(field.name));
    // Before 3.4, the name of an internal library hides a package of that name.
    const internal = isAtLeast(header, 3, 4)
      ? []
      : items.flatMap((item) => ("items" in item && item.name === "library" ? item.argument : []));
    const description = {
      name,
      components: claiming.map((fields) =>
        componentOf(
          fields.filter((field) => !ignored.includes(field)),
          internal,
        ),
      ),
      localModules: [...new Set(stanzas.flatMap((stanza) => valuesOf(stanza.unconditional, ...LOCAL_MODULE_FIELDS)))],
    };
    const warnings = ignored
      .filter((field) => field.name === "default-extensions")
      .map((field) => noticeAt(field.offset, "default-extensions is ignored unless cabal-version is at least 1.10"));
    return { ok: true, description, warnings };
  } catch (error) {
    if (error instanceof SourceError) return { ok: false, error: noticeAt(error.offset, error.message) };
    throw error;
  }
}

function stanzasOf(items: readonly Item[]): (Stanza & { kind: string })[] {
  const commons = new Map<string, Stanza>();
  const sections = items.filter((item) => "items" in item);
  // The oldest files have no sections, and describe their library at the top level.
  if (sections.length === 0) return [{ kind: "main library", ...flattenStanza(items, commons) }];
  return sections.flatMap(({ name, argument, items: content }) => {
    const stanza = flattenStanza(content, commons);
    if (name === "common") commons.set(argument.replaceAll('"', ""), stanza);
    if (name !== "foreign-library" && !CLAIMING_KINDS.includes(name)) return [];
    return { kind: name === "library" && argument === "" ? "main library" : name, ...stanza };
  });
}

function isAtLeast(header: readonly Field[], major: number, minor: number): boolean {
  const [, first = 1, second = 0] = /(\d+)\.(\d+)/.exec(valuesOf(header, "cabal-version").join(" ")) ?? [];
  return (Number(first) - major || Number(second) - minor) >= 0;
}

function componentOf(fields: readonly Field[], internalLibraries: readonly string[]): Component {
  return {
    sourceDirectories: valuesOf(fields, "hs-source-dirs", "hs-source-dir"),
    modules: valuesOf(fields, "exposed-modules", "other-modules", "test-module"),
    mainFiles: valuesOf(fields, "main-is"),
    extensions: [...namesOf(fields, "default-language").slice(-1), ...namesOf(fields, "default-extensions")],
    dependencies: fields
      .filter((field) => field.name === "build-depends")
      .flatMap(dependenciesOf)
      .filter((name) => !internalLibraries.includes(name)),
  };
}

function valuesOf(fields: readonly Field[], ...names: string[]): string[] {
  return fields.filter((field) => names.includes(field.name)).flatMap(tokensOf);
}

function namesOf(fields: readonly Field[], name: string): string[] {
  const named = fields.filter((field) => field.name === name);
  for (const field of named) {
    const wrong = tokensOf(field).find((token) => !/^\w+$/.test(token));
    if (wrong !== undefined)
      throw new SourceError("syntax", `"${wrong}" is not a valid value of ${name}`, field.offset);
  }
  return valuesOf(named, name);
}
