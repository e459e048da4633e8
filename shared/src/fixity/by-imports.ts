/** The inference of Fourmolu 0.13 and later: an operator has the fixities that the imports bring in under its name. */
import type { Edition } from "../editions/edition";
import type { Import, ImportList } from "../syntax/tree";
import { originsOf, packagesInPlay, reexportsInForce } from "./reexports";
import type { Evidence, EvidenceLookup, FixitySettings } from "./settings";
import type { FixityTable, Operators } from "./table";

export interface ModuleImports {
  readonly imports: readonly Import[];
  /** False if the extension is off or the module is itself named Prelude. */
  readonly implicitPrelude: boolean;
}

/** What an import says, apart from the module that it names. */
interface Visibility {
  readonly qualifier: string;
  readonly qualifiedOnly: boolean;
  readonly list: ImportList | null;
}

/** The operators of one library module, and how one import lets them in. */
interface Source extends Visibility {
  readonly packageName: string;
  readonly module: string;
  /** The module that the import names, which may re-export this one. */
  readonly imported: string;
  readonly operators: Operators;
}

export function evidenceOfImports(
  table: FixityTable,
  edition: Edition,
  settings: FixitySettings,
  { imports, implicitPrelude }: ModuleImports,
): EvidenceLookup {
  const reexports = reexportsInForce(edition, settings.reexports);
  const packages = packagesInPlay(settings.packages, reexports);
  const sources: Source[] = [];
  const add = (imported: string, importedPackage: string | null, visibility: Visibility) => {
    for (const { target: module, packageName: named } of originsOf(imported, importedPackage, reexports)) {
      for (const packageName of packages) {
        if ((named ?? packageName) !== packageName) continue;
        const operators = table.operatorsOf(edition.fixitySet, packageName, module);
        if (operators.size > 0) sources.push({ ...visibility, packageName, module, imported, operators });
      }
    }
  };
  for (const { module, packageName, alias, qualified, list } of imports) {
    const visibility = { qualifier: (alias ?? module).text, qualifiedOnly: qualified !== "no", list };
    add(module.text, packageName === "" ? null : packageName.slice(1, -1), visibility);
  }
  if (implicitPrelude && !imports.some(({ module, packageName }) => module.text === "Prelude" && packageName === "")) {
    add("Prelude", null, { qualifier: "Prelude", qualifiedOnly: false, list: null });
  }
  return (qualifier, operator) => lookUp(sources, qualifier, operator);
}

function lookUp(sources: readonly Source[], qualifier: string, operator: string): Evidence[] {
  const evidence: Evidence[] = [];
  for (const source of sources) {
    const fixity = source.operators.get(operator);
    if (!fixity || !isVisible(source, qualifier, operator)) continue;
    const { packageName, module, imported } = source;
    evidence.push({ kind: "import", packageName, module, imported, fixity });
  }
  return evidence;
}

function isVisible({ qualifier, qualifiedOnly, list }: Visibility, written: string, operator: string): boolean {
  if (written === "" ? qualifiedOnly : written !== qualifier) return false;
  return list === null || mentions(list, operator) !== list.hiding;
}

/** `T (..)` mentions only `T`. */
function mentions(list: ImportList, operator: string): boolean {
  return list.entities.some(
    ({ name, members }) =>
      (name.kind === "entityName" && name.name.text === operator) ||
      members?.some((member) => member !== ".." && member.name.text === operator),
  );
}
