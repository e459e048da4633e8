import path from "node:path";
import type { OperatorUse } from "../../../../shared/src/pipeline";
import type { FormatRequest } from "../../../../shared/src/request";
import { CONFIG_NAME, DOT_ORMOLU_NAME } from "../config-names";
import type { Overrides } from "../overrides";
import type { Projects } from "../projects";
import { declarationsIn, type OperatorsUnder, ReexportTrial } from "./findings";
import { yamlItem } from "./lines";
import { ModuleIndex } from "./module-index";
import { ProjectModules } from "./project-modules";
import { importedModules, scanModule } from "./scan";

export interface Source {
  /** It need not exist. */
  readonly path: string;
  readonly text: string;
  readonly overrides: Overrides;
  readonly request: FormatRequest;
  readonly operatorsUnder: OperatorsUnder;
}

export interface Advice {
  /** Ends by naming the file to add the lines to. */
  readonly reason: string;
  readonly lines: readonly string[];
}

/** A project may declare one name many times, and a reader wants the likeliest. */
const MAX_ALTERNATIVES = 3;

/** Finds, in a project's own modules, the line that would teach the formatter an operator that it does not know. */
export class FixityAdvisor {
  private readonly index: ModuleIndex;

  constructor(
    private readonly projects: Projects,
    { revalidate = false } = {},
  ) {
    this.index = new ModuleIndex(revalidate);
  }

  /** For each use, the alternatives. The project is read only if one of the operators is unknown. */
  async advise(source: Source, uses: readonly OperatorUse[]): Promise<Advice[][]> {
    const isUnknown = ({ fixity }: OperatorUse) => fixity.evidence.length === 0;
    const settings = this.projects.resolve(source.path, source.overrides);
    if (!settings.ok || !uses.some(isUnknown)) return uses.map(() => []);

    const file = path.resolve(source.path);
    const { packageFile, configFile } = settings;
    const onDisk = this.index.around(file, [packageFile, configFile], this.projects.selection(source.overrides));
    const itself = { ...scanModule(source.text), path: file };
    const project = new ProjectModules([itself, ...onDisk.filter((module) => module.path !== file)]);
    const imported = importedModules(source.text).flatMap((name) => project.named(name));
    const trial = new ReexportTrial(project, imported);
    await trial.run(source.request, (other) => this.dependenciesOf(other, source.overrides), source.operatorsUnder);
    const config = configFile === null ? CONFIG_NAME : path.basename(configFile);

    return uses.map((use) => {
      if (!isUnknown(use)) return [];
      const own = use.qualifier === "" ? [itself] : [];
      const nearestFirst = [
        declarationsIn(own, use),
        declarationsIn(imported, use),
        trial.findingsFor(use),
        declarationsIn(project.all, use),
      ];
      const found = nearestFirst.find((findings) => findings.length > 0) ?? [];
      const distinct = new Map(found.map((finding) => [finding.line, finding]));
      return [...distinct.values()]
        .filter(({ needed }) => needed)
        .slice(0, MAX_ALTERNATIVES)
        .map(({ reason, key, line }) => ({
          reason: `${reason}. Add to ${config}:`,
          lines: config === DOT_ORMOLU_NAME ? [line] : [`${key}:`, yamlItem(line)],
        }));
    });
  }

  private dependenciesOf(file: string, overrides: Overrides): readonly string[] {
    const settings = this.projects.resolve(file, overrides);
    return settings.ok ? settings.request.fixity.packages : [];
  }
}
