import type { Edition } from "../editions/edition";
import type { Reexport } from "./settings";

const LENS_MODULES = `At Cons Each Empty Equality Fold Getter Indexed Iso Lens Level Plated Prism Reified Review Setter
  TH Traversal Tuple Type Wrapped Zoom`;
const OPTICS_MODULES = "Fold Operators IxAffineFold IxFold IxTraversal Traversal";

function submodules(packageName: string, module: string, names: string): Reexport[] {
  return names.split(/\s+/).map((name) => ({ module, packageName, target: `${module}.${name}` }));
}

/** The re-exports that Fourmolu knows without being told. */
const BUILT_IN_REEXPORTS: readonly Reexport[] = [
  ...submodules("lens", "Control.Lens", LENS_MODULES),
  ...submodules("servant", "Servant", "API"),
  // These modules belong to optics-core, so they bring no operator. The output depends on that.
  ...submodules("optics", "Optics", OPTICS_MODULES),
  ...submodules("hspec-expectations", "Test.Hspec", "Expectations"),
];

/** The user's re-exports and the built-in ones, as far as they count in this edition. */
export function reexportsInForce(edition: Edition, stated: readonly Reexport[]): Reexport[] {
  const isLastForModule = (reexport: Reexport) =>
    stated.findLast(({ module }) => module === reexport.module) === reexport;
  const counted = edition.lastReexportOnly
    ? stated.filter((reexport) => reexport.statedIn !== undefined || isLastForModule(reexport))
    : stated;
  return [...counted, ...builtInReexports(edition)];
}

function builtInReexports(edition: Edition): readonly Reexport[] {
  if (!edition.builtInReexports) return [];
  if (!edition.bareBuiltInReexports) return BUILT_IN_REEXPORTS;
  const known = BUILT_IN_REEXPORTS.filter(({ module }) => module !== "Test.Hspec");
  return known.map((reexport) => ({ ...reexport, packageName: null }));
}

/** A re-export that names a package makes it count like a dependency, whether or not its module is imported. */
export function packagesInPlay(dependencies: readonly string[], reexports: readonly Reexport[]): Set<string> {
  return new Set([...dependencies, ...reexports.flatMap(({ packageName }) => packageName ?? [])]);
}

/** A module with re-exports stands for their targets, and no longer for itself. */
export function originsOf(module: string, packageName: string | null, reexports: readonly Reexport[]) {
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

/** Modules that export each other in a circle, with the first repeated at the end, or null. */
export function findReexportCycle(reexports: readonly Reexport[]): string[] | null {
  const all = [...reexports, ...BUILT_IN_REEXPORTS];
  const cleared = new Set<string>();
  const visit = (module: string, path: readonly string[]): string[] | null => {
    if (path.includes(module)) return [...path.slice(path.indexOf(module)), module];
    if (cleared.has(module)) return null;
    for (const reexport of all) {
      const cycle = reexport.module === module && visit(reexport.target, [...path, module]);
      if (cycle) return cycle;
    }
    cleared.add(module);
    return null;
  };
  for (const { module } of reexports) {
    const cycle = visit(module, []);
    if (cycle) return cycle;
  }
  return null;
}
