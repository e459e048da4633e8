import type { PassedOn, ScannedModule } from "./scan";

export interface ProjectModule extends ScannedModule {
  readonly path: string;
}

/** A module from outside the project that one of its own modules re-exports, directly or through others. */
export interface Target extends PassedOn {
  /** The file that imports it, whose dependencies hold it. */
  readonly path: string;
}

/** What the modules of one project say about operators. */
export class ProjectModules {
  private readonly byName = new Map<string, ProjectModule[]>();

  constructor(readonly all: readonly ProjectModule[]) {
    for (const module of all) if (!this.byName.get(module.name)?.push(module)) this.byName.set(module.name, [module]);
  }

  /** Packages of one project may each have a module of this name. */
  named(name: string): readonly ProjectModule[] {
    return this.byName.get(name) ?? [];
  }

  /**
   * For `module Shop.Prelude (module Shop.Base)` and `module Shop.Base (module Data.Function)`, Data.Function. A chain of
   * `reexports` lines would do too, but one from the first module to the last is enough, and can form no cycle.
   */
  targetsOf(start: ProjectModule): Target[] {
    const targets: Target[] = [];
    const seen = new Set([start]);
    const visit = ({ passedOn, path }: ProjectModule, passesLater: PassedOn["passes"]): void => {
      for (const { module, how, passes: passesHere } of passedOn) {
        const passes = (operator: string) => passesHere(operator) && passesLater(operator);
        const own = this.named(module);
        if (own.length === 0) targets.push({ module, how, passes, path });
        // Following names through the whole graph of imports would cost much and find little.
        for (const next of how === "whole" ? own.filter((candidate) => !seen.has(candidate)) : []) {
          seen.add(next);
          visit(next, passes);
        }
      }
    };
    visit(start, () => true);
    return targets;
  }
}
