import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { parseCabal } from "../../server/src/project/cabal/description";
import { readFields } from "../../server/src/project/cabal/fields";
import { allFields, flattenStanza, tokensOf } from "../../server/src/project/cabal/stanza";
import { parseSource, type ParsedSource } from "./parse-source";

/** The main library of an unpacked package. */
export interface SourcePackage {
  readonly name: string;
  readonly version: string;
  readonly dependencies: readonly string[];
  /** The modules that have a page of documentation. */
  readonly visible: ReadonlySet<string>;
  readonly modules: ReadonlyMap<string, ParsedSource>;
}

const HIDDEN = /\{-#\s*OPTIONS_HADDOCK\b[^#]*\bhide\b/;

export function readSourcePackage(cabalFile: string): SourcePackage {
  const text = readFileSync(cabalFile, "utf8").replaceAll("\r", "");
  const parsed = parseCabal(text);
  if (!parsed.ok) throw new Error(`${cabalFile}:${parsed.error.line}: ${parsed.error.message}`);
  const { name, components } = parsed.description;
  const [library] = components;
  if (name === null || !library) throw new Error(`${cabalFile}: the package has no library`);

  const roots = library.sourceDirectories.length > 0 ? library.sourceDirectories : ["."];
  const modules = new Map<string, ParsedSource>();
  for (const moduleName of library.modules) {
    const file = moduleName.replaceAll(".", "/");
    const path = roots.map((root) => join(dirname(cabalFile), root, `${file}.hs`)).find(existsSync);
    const module = path === undefined ? null : parseSource(readFileSync(path, "utf8"), library.extensions);
    if (module) modules.set(moduleName, module);
    else if (path) console.warn(`${path} does not parse and is left out`);
  }

  const items = readFields(text).filter((item) => "value" in item || item.name === "library");
  const fields = items.flatMap((item) =>
    "value" in item ? item : allFields(flattenStanza(item.items.filter(isNoImport), new Map())),
  );
  const valuesOf = (key: string) => fields.filter((field) => field.name === key).flatMap(tokensOf);
  const visible = new Set(
    valuesOf("exposed-modules").filter((module) => !HIDDEN.test(modules.get(module)?.text ?? "")),
  );
  return { name, version: valuesOf("version").join(), dependencies: library.dependencies, visible, modules };
}

/** Common stanzas are left out, since they expose no modules. */
function isNoImport(item: { readonly name: string }): boolean {
  return item.name !== "import";
}
