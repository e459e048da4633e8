import { editionOf } from "../../../../shared/src/editions/edition";
import { originsOf, packagesInPlay, reexportsInForce } from "../../../../shared/src/fixity/reexports";
import { FixityTable } from "../../../../shared/src/fixity/table";
import type { FormatRequest } from "../../../../shared/src/request";
import { readWasm } from "../../load-formatter";
import { fixityLine, isDefault, reexportLine } from "./lines";
import { type ProjectModule, ProjectModules, type Target } from "./project-modules";
import { scanModule } from "./scan";

/** Lines to add together under a key of `fourmolu.yaml`. */
export interface FixityProposal {
  readonly key: "fixities" | "reexports";
  readonly lines: readonly string[];
  /** Those whose fixity it can change. Re-exports do so only in files that import `module`. */
  readonly operators: readonly string[];
  /** Where the project says so. */
  readonly module: string;
  readonly path: string;
}

/**
 * What a project's own declarations would add to its config: a proposal for each operator with a declared fixity, and
 * one for each module that re-exports operators of libraries. Only for the latter is a request asked for.
 */
export function proposeFixities(
  files: readonly { readonly path: string; readonly text: string }[],
  requestOf: (path: string) => FormatRequest | null,
): FixityProposal[] {
  const project = new ProjectModules(files.map(({ path, text }) => ({ ...scanModule(text), path })));
  const table = new FixityTable(readWasm().fixities);
  const proposals = [
    ...project.all.flatMap(proposeDeclared),
    ...project.all.flatMap((module) => proposeReexports(module, project.targetsOf(module), table, requestOf)),
  ];
  return [...new Map(proposals.map((proposal) => [proposal.lines.join("\n"), proposal])).values()];
}

function proposeDeclared({ name: module, path, fixities }: ProjectModule): FixityProposal[] {
  return fixities
    .filter((fixity) => !isDefault(fixity))
    .map((fixity) => ({ key: "fixities", lines: [fixityLine(fixity)], operators: [fixity.operator], module, path }));
}

function proposeReexports(
  { name: module, path }: ProjectModule,
  targets: readonly Target[],
  table: FixityTable,
  requestOf: (path: string) => FormatRequest | null,
): FixityProposal[] {
  const lines: string[] = [];
  const operators = new Set<string>();
  for (const target of targets) {
    const request = requestOf(target.path);
    for (const { packageName, names } of request ? operatorsOfTarget(target.module, request, table) : []) {
      if (!names.some((name) => target.passes(name) && !operators.has(name))) continue;
      lines.push(reexportLine(module, packageName, target.module));
      // The line lets all of them through, whatever the module's lists say.
      for (const name of names) operators.add(name);
    }
  }
  return lines.length > 0 ? [{ key: "reexports", lines, operators: [...operators], module, path }] : [];
}

/** What an import of a library's module brings, by package. */
function operatorsOfTarget(module: string, { style, fixity }: FormatRequest, table: FixityTable) {
  const edition = editionOf(style);
  if (edition.fixityByPopularity) return [];
  const builtIn = reexportsInForce(edition, []);
  const origins = originsOf(module, null, builtIn);
  return [...packagesInPlay(fixity.packages, builtIn)].map((packageName) => ({
    packageName,
    names: origins.flatMap(({ target }) => [...table.operatorsOf(edition.fixitySet, packageName, target).keys()]),
  }));
}
