/**
 * Derives the set of 0.20.1 and later, in which the modules of popular packages also have what they re-export.
 *
 * Its operators are found more loosely than GHC finds them, and the layout depends on that:
 * - `module M` in an export list stands for all of `M`, whatever the import's list names or hides;
 * - a name in it counts only if an import lists it too, and `T (..)` stands for no operator;
 * - a module is looked for in every package, and of namesakes the first import and the first package count;
 * - what is re-exported beats what the module's own page lists.
 * So `*` from `RIO` is `infixl 9`, as in the package named Prelude.
 */
import { readFileSync } from "node:fs";
import { basename, dirname } from "node:path";
import { type ScannedModule, scanModule } from "../../server/src/project/fixities/scan";
import type { Fixity } from "../../shared/src/fixity/settings";
import type { Operators } from "../../shared/src/fixity/table";
import { compareText } from "../../shared/src/source/text-order";
import { Catalogue } from "./catalogue";
import { filesUnder } from "./files";

/** By package and then by module, hidden and test modules included. */
export type Sources = ReadonlyMap<string, ReadonlyMap<string, ScannedModule>>;

export function readSources(cabalFiles: readonly string[]): Sources {
  return new Map(
    cabalFiles.map((cabalFile) => {
      const modules = filesUnder([dirname(cabalFile)], ".hs").map((path) =>
        scanModule(readFileSync(path, "utf8"), (list) => list),
      );
      const importable = modules.filter(({ name }) => name !== "Main");
      return [basename(cabalFile, ".cabal"), new Map(importable.map((module) => [module.name, module]))];
    }),
  );
}

export function deriveUmbrellaSet(documented: Catalogue, sources: Sources): Catalogue {
  const homes = homesOfModules(documented, sources);
  const resolved = new Map<ScannedModule, Operators>();

  function operatorsOf(packageName: string, module: string): Operators {
    const source = sources.get(packageName)?.get(module);
    const known = source ? resolved.get(source) : documented.operatorsOf(packageName, module);
    if (known || !source) return known ?? new Map();
    const operators = new Map<string, Fixity>(documented.operatorsOf(packageName, module));
    // Stored before it is filled, which ends a cycle.
    resolved.set(source, operators);
    for (const { module: origin, how, passes } of source.passedOn.toReversed()) {
      if (how === "perhaps") continue;
      for (const home of homes.get(origin)?.toReversed() ?? []) {
        for (const [name, fixity] of operatorsOf(home, origin))
          if (how === "whole" || passes(name)) operators.set(name, fixity);
      }
    }
    return operators;
  }

  const set = new Catalogue(documented);
  for (const [packageName, modules] of sources) {
    for (const module of modules.keys()) {
      for (const [operator, fixity] of operatorsOf(packageName, module)) {
        set.add({ packageName, module, operator, fixity });
      }
    }
  }
  return set;
}

/** For each name of a module, the packages that have one, in order. */
function homesOfModules(documented: Catalogue, sources: Sources): Map<string, string[]> {
  const homes = new Map<string, string[]>();
  for (const [packageName, modules] of [...documented.packages, ...sources].sort(([a], [b]) => compareText(a, b))) {
    for (const module of modules.keys()) homes.set(module, [...(homes.get(module) ?? []), packageName]);
  }
  return homes;
}
