/** The two ways in which a project's modules can account for an operator: they declare it, or they re-export it. */
import type { Evidence } from "../../../../shared/src/fixity/settings";
import type { OperatorUse } from "../../../../shared/src/pipeline";
import type { FormatRequest } from "../../../../shared/src/request";
import { fixityLine, isDefault, reexportLine } from "./lines";
import type { ProjectModule, ProjectModules, Target } from "./project-modules";

export interface Finding {
  readonly key: "fixities" | "reexports";
  readonly line: string;
  readonly reason: string;
  /** False if the line would only repeat the default. */
  readonly needed: boolean;
}

/** The operators of one text, as they would be under a request. */
export type OperatorsUnder = (request: FormatRequest) => readonly OperatorUse[] | Promise<readonly OperatorUse[]>;

export function declarationsIn(modules: readonly ProjectModule[], { operator }: OperatorUse): Finding[] {
  return modules.flatMap(({ name, fixities }) => {
    const reason = `${name} declares it, but declarations in the code do not count`;
    return fixities
      .filter((fixity) => fixity.operator === operator)
      .map((fixity): Finding => ({ key: "fixities", line: fixityLine(fixity), reason, needed: !isDefault(fixity) }));
  });
}

/** Asks the formatter what it would know if it were told all that a file's imports re-export. So a finding works. */
export class ReexportTrial {
  private readonly targets: readonly (Target & { readonly of: string })[];
  private evidence = new Map<string, readonly Evidence[]>();

  constructor(project: ProjectModules, imported: readonly ProjectModule[]) {
    this.targets = imported.flatMap((module) => project.targetsOf(module).map((to) => ({ ...to, of: module.name })));
  }

  async run(
    request: FormatRequest,
    dependenciesOf: (file: string) => readonly string[],
    operatorsUnder: OperatorsUnder,
  ) {
    if (this.targets.length === 0) return;
    const files = [...new Set(this.targets.map(({ path }) => path))];
    const reexports = this.targets.map(({ of, module }) => ({ module: of, packageName: null, target: module }));
    const fixity = {
      ...request.fixity,
      packages: [...request.fixity.packages, ...files.flatMap(dependenciesOf)],
      // As flags, all of them count in every release.
      reexports: [...request.fixity.reexports, ...reexports.map((item) => ({ ...item, statedIn: "flag" as const }))],
    };
    const uses = await operatorsUnder({ ...request, fixity });
    this.evidence = new Map(uses.map(({ fixity: { identity, evidence } }) => [identity, evidence]));
  }

  findingsFor({ operator, fixity }: OperatorUse): Finding[] {
    for (const evidence of this.evidence.get(fixity.identity) ?? []) {
      if (evidence.kind !== "import") continue;
      const candidates = this.targets.filter(({ of, passes }) => of === evidence.imported && passes(operator));
      // A built-in re-export leads from Control.Lens on to Control.Lens.Setter.
      const target =
        candidates.find(({ module }) => module === evidence.module) ??
        candidates.find(({ module }) => evidence.module.startsWith(`${module}.`));
      if (!target) continue;
      const line = reexportLine(target.of, evidence.packageName, target.module);
      return [{ key: "reexports", line, reason: `${target.of} re-exports it from ${target.module}`, needed: true }];
    }
    return [];
  }
}
