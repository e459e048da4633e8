import type { Reexport } from "./settings";

const LENS_MODULES = `At Cons Each Empty Equality Fold Getter Indexed Iso Lens Level Plated Prism Reified Review Setter
  TH Traversal Tuple Type Wrapped Zoom`;
const OPTICS_MODULES = "Fold Operators IxAffineFold IxFold IxTraversal Traversal";

function submodules(packageName: string, module: string, names: string): Reexport[] {
  return names.split(/\s+/).map((name) => ({ module, packageName, target: `${module}.${name}` }));
}

/** The re-exports that Fourmolu knows without being told. */
export const BUILT_IN_REEXPORTS: readonly Reexport[] = [
  ...submodules("lens", "Control.Lens", LENS_MODULES),
  ...submodules("servant", "Servant", "API"),
  // These modules belong to optics-core, so they bring no operator. The output depends on that.
  ...submodules("optics", "Optics", OPTICS_MODULES),
  ...submodules("hspec-expectations", "Test.Hspec", "Expectations"),
];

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
