import { editionOf } from "../../../../shared/src/editions/edition";
import { originsOf, packagesInPlay, reexportsInForce } from "../../../../shared/src/fixity/reexports";
import { FixityTable } from "../../../../shared/src/fixity/table";
import type { FormatRequest } from "../../../../shared/src/request";
import { readAssets } from "../../load-formatter";
import { fixityLine, isDefault, reexportLine, spelling } from "./lines";
import { type ProjectModule, ProjectModules, type Target } from "./project-modules";
import { importedModules, scanModule } from "./scan";

/** Lines to add together under a key of `fourmolu.yaml`. */
export interface FixityProposal {
  readonly key: "fixities" | "reexports";
  readonly lines: readonly string[];
  /** Those whose fixity it can change. Re-exports do so only in files that import `module`. */
  readonly operators: readonly string[];
  /** The module that says so, and a file that is it or imports it. */
  readonly module: string;
  readonly path: string;
}

interface SourceFile {
  readonly path: string;
  readonly text: string;
}

type RequestOf = (path: string) => FormatRequest | null;

/** Its umbrella modules, such as `Relude`, have the operators that they re-export. */
const RICHEST_SET = "0.20.1";

/**
 * What a project's config may have to say: a proposal for each operator with a declared fixity, for each module that
 * re-exports operators of libraries, and for each operator that a library passes on unknown to the edition.
 */
export function proposeFixities(files: readonly SourceFile[], requestOf: RequestOf): FixityProposal[] {
  const project = new ProjectModules(files.map(({ path, text }) => ({ ...scanModule(text), path })));
  const table = new FixityTable(readAssets().fixities);
  const proposals = [
    ...project.all.flatMap(proposeDeclared),
    ...project.all.flatMap((module) => proposeReexports(module, project.targetsOf(module), table, requestOf)),
    ...files.flatMap((file) => proposePassedOn(file, table, requestOf)),
  ];
  const seen = new Set<string>();
  return proposals.filter(({ lines }) => !seen.has(lines.join()) && seen.add(lines.join()));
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
  requestOf: RequestOf,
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

/** For example `<|>`, in a file that imports `Text.Megaparsec` and has that operator in it. */
function proposePassedOn({ path, text }: SourceFile, table: FixityTable, requestOf: RequestOf): FixityProposal[] {
  const request = requestOf(path);
  if (!request || editionOf(request.style).fixityByPopularity) return [];
  const proposals: FixityProposal[] = [];
  for (const module of importedModules(text)) {
    for (const packageName of request.fixity.packages) {
      const passedOn = table.operatorsOf(RICHEST_SET, packageName, module);
      const known = passedOn.size > 0 ? operatorsOfTarget(module, request, table).flatMap(({ names }) => names) : [];
      for (const [operator, { direction, lowest }] of passedOn) {
        const fixity = { operator, direction: direction ?? "infix", precedence: lowest };
        if (known.includes(operator) || isDefault(fixity) || !text.includes(` ${spelling(operator)} `)) continue;
        proposals.push({ key: "fixities", lines: [fixityLine(fixity)], operators: [operator], module, path });
      }
    }
  }
  return proposals;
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
