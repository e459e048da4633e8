import fs from "node:fs";
import path from "node:path";
import { cacheFolder } from "../../server/src/cache-folder";
import { fail, formatInPlace, type Command, type Rivals } from "../lib/commands";
import { modulesOf, readProject, readText, writeProject, type Texts } from "../lib/project-copy";
import { median, type Measurement, type Result } from "./measure";

export interface Sample {
  readonly file: string;
  /** As the project has it. */
  readonly original: string;
  /** In Fourmolu's default style. */
  readonly formatted: string;
}

/** One way to start Treemolu. */
export interface Contender {
  readonly name: string;
  readonly command: Command;
}

export const countLines = (text: string): number => text.split("\n").length - 1;

/** A scratch copy of a project, and the two commands to run on it. */
export class Workload {
  readonly root: string;
  readonly config: string;
  private readonly texts: Texts;
  private formattedTexts?: Texts;

  constructor(
    project: string,
    scratch: string,
    readonly rivals: Rivals,
    readonly contenders: readonly Contender[],
    readonly runs: number,
  ) {
    this.root = path.join(scratch, path.basename(project));
    this.config = `fourmolu-version: "${rivals.edition}"\n`;
    this.texts = readProject(project);
  }

  /** The project in Fourmolu's default style, without the modules that either command refuses. */
  formatted(): Texts {
    if (this.formattedTexts) return this.formattedTexts;
    const refusals = (command: Command) => {
      writeProject(this.root, this.texts, this.config);
      return formatInPlace(command, this.root, modulesOf(this.texts));
    };
    if (modulesOf(this.texts).length === 0) fail("The project has no modules.");
    const ours = refusals(this.rivals.ours);
    const theirs = refusals(this.rivals.theirs);
    const refused = new Set([...ours, ...theirs]);
    console.log(`\nLeft out: ${refused.size} modules (Treemolu refuses ${ours.length}, Fourmolu ${theirs.length})`);
    return (this.formattedTexts = new Map([...readProject(this.root)].filter(([file]) => !refused.has(file))));
  }

  /** The module nearest to this length that both commands accept and that has no CPP. */
  sample(lines: number): Sample {
    const nearestFirst = modulesOf(this.texts)
      .map((file) => ({ file, original: this.texts.get(file) ?? "" }))
      .filter(({ original }) => !/^#/m.test(original))
      .sort((a, b) => Math.abs(countLines(a.original) - lines) - Math.abs(countLines(b.original) - lines));
    for (const { file, original } of nearestFirst) {
      const accepted = [this.rivals.ours, this.rivals.theirs].every((command) => {
        writeProject(this.root, this.texts, this.config);
        return formatInPlace(command, this.root, [file]).length === 0;
      });
      if (accepted) return { file, original, formatted: readText(this.root, file) };
    }
    return fail("The project has no module that both commands accept.");
  }

  /**
   * The median run of each contender, and last of Fourmolu. They take turns, so that a busy spell of the machine hits
   * all. `run` may measure several things, and each gets its own median.
   */
  sideBySide(run: (command: Command) => Measurement[]): Result[][] {
    const entrants = [...this.contenders, { name: "fourmolu", command: this.rivals.theirs }];
    const rounds = Array.from({ length: this.runs }, () => entrants.map(({ command }) => run(command)));
    return (rounds[0]?.[0] ?? []).map((_, thing) =>
      entrants.map(({ name }, entrant) => {
        const runs = rounds.flatMap((round) => round[entrant]?.[thing] ?? round[entrant]?.[0] ?? []);
        return { name, ...median(runs, ({ ms }) => ms) };
      }),
    );
  }

  /** Forgets which texts are formatted. Bytecode that a first run saved is kept. */
  emptyCache(): void {
    fs.rmSync(path.join(cacheFolder() ?? fail("There is no cache folder."), "formatted"), { force: true });
  }
}
