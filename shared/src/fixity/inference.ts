/** Works out an operator's fixity as Fourmolu does: declarations in the file itself play no part. */
import type { Edition } from "../editions/edition";
import { evidenceOfImports, type ModuleImports } from "./by-imports";
import { evidenceOfPopularity } from "./by-popularity";
import { cover, exactly, UNDECLARED } from "./fixity";
import type { Evidence, EvidenceLookup, FixityLookup, FixitySettings, InferredFixity } from "./settings";
import { statedEvidence } from "./stated";
import type { FixityTable } from "./table";

export { findReexportCycle } from "./reexports";

const CONS: Evidence = { kind: "syntax", fixity: exactly("infixr", 5) };

export function inferFixities(
  table: FixityTable,
  edition: Edition,
  settings: FixitySettings,
  imports: ModuleImports,
): FixityLookup {
  const known = new Map<string, InferredFixity>();
  let libraries: EvidenceLookup | undefined;

  function evidenceFor(qualifier: string, operator: string): readonly Evidence[] {
    const stated = statedEvidence(edition, settings.overrides, operator);
    if (stated.length > 0) return stated;
    if (operator === ":") return [CONS];
    libraries ??= edition.fixityByPopularity
      ? evidenceOfPopularity(table, edition.fixitySet, settings.packages)
      : evidenceOfImports(table, edition, settings, imports);
    return libraries(qualifier, operator);
  }

  return (qualifier, operator) => {
    const identity = qualifier === "" || edition.fixityByPopularity ? operator : `${qualifier} ${operator}`;
    let inferred = known.get(identity);
    if (!inferred) {
      const evidence = evidenceFor(qualifier, operator);
      const fixity = evidence.length > 0 ? evidence.map(({ fixity }) => fixity).reduce(cover) : UNDECLARED;
      known.set(identity, (inferred = { ...fixity, evidence, identity }));
    }
    return inferred;
  };
}
