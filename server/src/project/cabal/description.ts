import { hintOf } from "../../../../shared/src/extensions/hint";
import type { SettingsNotice } from "../../../../shared/src/options/yaml";
import { LineIndex } from "../../../../shared/src/source/line-index";
import { SourceError } from "../../../../shared/src/source/source-error";
import type { Component, PackageDescription } from "../package";
import { componentOf } from "./component";
import { readFields, type Field, type Item } from "./fields";
import { allFields, flattenStanza, tokensOf, valuesOf, type Stanza } from "./stanza";

export type ParsedCabal =
  | { readonly ok: true; readonly description: PackageDescription; readonly warnings: readonly SettingsNotice[] }
  | { readonly ok: false; readonly error: SettingsNotice };

/** In the order in which they claim a file. To Fourmolu a foreign library claims none. */
const KINDS = ["main library", "library", "executable", "test-suite", "benchmark", "foreign-library"];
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
    // Cabal takes any version from 1.9 up for 1.10.
    const hasExtensionFields = isAtLeast(header, 1, 9);
    const extensionFields = stanzas.flatMap(allFields).filter((field) => EXTENSION_FIELDS.includes(field.name));
    if (hasExtensionFields) extensionFields.forEach(checkNames);
    const ignored = hasExtensionFields ? [] : extensionFields;
    // Before 3.4, the name of an internal library hides a package of that name.
    const internal = isAtLeast(header, 3, 4)
      ? []
      : items.flatMap((item) => ("items" in item && item.name === "library" ? item.argument : []));
    const description = {
      name,
      components: KINDS.flatMap((kind) => stanzas.filter((stanza) => stanza.kind === kind)).map((stanza) =>
        describe(stanza, ignored, internal),
      ),
      unread: [],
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
    if (!KINDS.includes(name)) return [];
    return { kind: name === "library" && argument === "" ? "main library" : name, ...stanza };
  });
}

function isAtLeast(header: readonly Field[], major: number, minor: number): boolean {
  const [, first = 1, second = 0] = /(\d+)\.(\d+)/.exec(valuesOf(header, "cabal-version").join(" ")) ?? [];
  return (Number(first) - major || Number(second) - minor) >= 0;
}

function describe(
  stanza: Stanza & { kind: string },
  ignored: readonly Field[],
  internalLibraries: readonly string[],
): Component {
  const heeded = (fields: readonly Field[]) => fields.filter((field) => !ignored.includes(field));
  const component = componentOf(
    { unconditional: heeded(stanza.unconditional), conditional: heeded(stanza.conditional) },
    stanza.kind !== "foreign-library",
  );
  // Whoever wrote them means them, and is about to raise the version.
  const meant = allFields(stanza).filter((field) => ignored.includes(field));
  return {
    ...component,
    hints: [...component.hints, ...hintOf("a field that Cabal ignores", "possible", meant.flatMap(tokensOf))],
    dependencies: component.dependencies.filter((name) => !internalLibraries.includes(name)),
  };
}

function checkNames(field: Field): void {
  const wrong = tokensOf(field).find((token) => !/^\w+$/.test(token));
  if (wrong === undefined) return;
  throw new SourceError("syntax", `"${wrong}" is not a valid value of ${field.name}`, field.offset);
}
