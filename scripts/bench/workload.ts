import path from "node:path";
import { fail, formatInPlace, type Command, type Rivals } from "../lib/commands";
import { modulesOf, readProject, readText, writeProject, type Texts } from "../lib/project-copy";
import { median, type Measurement } from "./measure";

export interface Sample {
  readonly file: string;
  /** As the project has it. */
  readonly original: string;
  /** In Fourmolu's default style. */
  readonly formatted: string;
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

  /** The median run of each command. They take turns, so that a busy spell of the machine hits both. */
  sideBySide(run: (command: Command) => Measurement): [ours: Measurement, theirs: Measurement] {
    const pairs = Array.from({ length: this.runs }, () => ({
      ours: run(this.rivals.ours),
      theirs: run(this.rivals.theirs),
    }));
    return [median(pairs, (pair) => pair.ours.ms).ours, median(pairs, (pair) => pair.theirs.ms).theirs];
  }
}
