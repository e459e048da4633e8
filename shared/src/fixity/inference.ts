/** Works out an operator's fixity from the imports, as Fourmolu does: declarations in the file itself play no part. */
import type { Import, ImportList } from "../syntax/tree";
import { BUILT_IN_REEXPORTS, findReexportCycle } from "./reexports";
import type { Direction, Fixity, FixityLookup, FixitySettings, Reexport } from "./settings";
import { operatorsOf } from "./table";

export { findReexportCycle };

/** What an import says, apart from the module that it names. */
interface Visibility {
  readonly qualifier: string;
  readonly qualifiedOnly: boolean;
  readonly list: ImportList | null;
}

/** The operators of one library module, and how one import lets them in. */
interface Source extends Visibility {
  readonly operators: ReadonlyMap<string, Fixity>;
}

type Catalogue = typeof operatorsOf;

const exactly = (direction: Direction, precedence: number): Fixity => ({
  direction,
  lowest: precedence,
  highest: precedence,
});
const UNDECLARED = exactly("infixl", 9);
const CONS = exactly("infixr", 5);

/** `implicitPrelude` is false if the extension is off or the module is itself named Prelude. */
export function inferFixities(
  settings: FixitySettings,
  imports: readonly Import[],
  implicitPrelude: boolean,
  catalogue: Catalogue = operatorsOf,
): FixityLookup {
  const fixed = new Map([[":", CONS]]);
  for (const { operator, direction, precedence } of settings.overrides) {
    fixed.set(operator, exactly(direction, precedence));
  }
  const known = new Map<string, Fixity>();
  let sources: readonly Source[] | undefined;
  return (qualifier, operator) => {
    const spelling = qualifier === "" ? operator : `${qualifier} ${operator}`;
    let fixity = known.get(spelling);
    if (!fixity) {
      sources ??= findSources(settings, imports, implicitPrelude, catalogue);
      fixity = fixed.get(operator) ?? lookUp(sources, qualifier, operator);
      known.set(spelling, fixity);
    }
    return fixity;
  };
}

function findSources(
  settings: FixitySettings,
  imports: readonly Import[],
  implicitPrelude: boolean,
  catalogue: Catalogue,
): Source[] {
  const reexports = [...settings.reexports, ...BUILT_IN_REEXPORTS];
  const packages = new Set([...settings.packages, ...reexports.flatMap(({ packageName }) => packageName ?? [])]);
  const sources: Source[] = [];
  const add = (module: string, packageName: string | null, visibility: Visibility) => {
    for (const origin of originsOf(module, packageName, reexports)) {
      for (const candidate of packages) {
        if ((origin.packageName ?? candidate) !== candidate) continue;
        const operators = catalogue(candidate, origin.target);
        if (operators.size > 0) sources.push({ ...visibility, operators });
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
  return sources;
}

/** A module with re-exports stands for their targets, and no longer for itself. */
function originsOf(module: string, packageName: string | null, reexports: readonly Reexport[]) {
  const origins: Omit<Reexport, "module">[] = [];
  // A set visits what is added to it, and each re-export only once, so a cycle ends.
  const pending = new Set([{ target: module, packageName }]);
  for (const origin of pending) {
    const targets = reexports.filter((reexport) => reexport.module === origin.target);
    if (targets.length === 0) origins.push(origin);
    for (const target of targets) pending.add(target);
  }
  return origins;
}

function lookUp(sources: readonly Source[], qualifier: string, operator: string): Fixity {
  let range: Fixity | undefined;
  for (const source of sources) {
    const fixity = source.operators.get(operator);
    if (fixity && isVisible(source, qualifier, operator)) range = range ? cover(range, fixity) : fixity;
  }
  return range ?? UNDECLARED;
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

function cover(a: Fixity, b: Fixity): Fixity {
  return {
    direction: a.direction === b.direction ? a.direction : null,
    lowest: Math.min(a.lowest, b.lowest),
    highest: Math.max(a.highest, b.highest),
  };
}
