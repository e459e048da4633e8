/** Fourmolu 0.12's inference, in which imports and qualifiers play no part. */
import { cover } from "./fixity";
import type { Evidence, EvidenceLookup, FixitySet, PopularTier } from "./settings";
import type { FixityTable } from "./table";

/** Not a package's name. The table holds each tier under it, as if that were a module. */
export const POPULAR = "(popular)";

/** The first of these that knows a name decides: `base`, the dependencies, GHC's packages, all other packages. */
export function evidenceOfPopularity(table: FixityTable, set: FixitySet, packages: readonly string[]): EvidenceLookup {
  const inTier = (tier: PopularTier, operator: string): Evidence[] | undefined => {
    const fixity = table.operatorsOf(set, POPULAR, tier).get(operator);
    return fixity && [{ kind: "popular", tier, fixity }];
  };
  const inDependencies = (operator: string): Evidence[] | undefined => {
    const evidence = packages.flatMap((packageName): Evidence[] => {
      const modules = table.modulesOf(set, packageName);
      const fixities = modules.flatMap((module) => table.operatorsOf(set, packageName, module).get(operator) ?? []);
      return fixities.length > 0 ? [{ kind: "dependency", packageName, fixity: fixities.reduce(cover) }] : [];
    });
    return evidence.length > 0 ? evidence : undefined;
  };
  return (_, operator) =>
    inTier("base", operator) ?? inDependencies(operator) ?? inTier("boot", operator) ?? inTier("vote", operator) ?? [];
}
