import path from "node:path";
import { type Command, formatInPlace, type Rivals } from "../lib/commands";
import { modulesOf, readText, type Texts, writeProject } from "../lib/project-copy";

export const FAULTS = ["refused by us", "our output does not parse"] as const;

export type Verdict =
  | (typeof FAULTS)[number]
  | "not Haskell"
  | "identical"
  | "different"
  /** It parses, but Fourmolu's own safety check refuses Fourmolu's output. */
  | "formatted only by us";

/** Formats the modules among `texts` with both tools. The inputs and outputs stay in folders under `root`. */
export function judge({ ours, theirs }: Rivals, root: string, texts: Texts, config: string): Map<string, Verdict> {
  const modules = modulesOf(texts);
  /** The results of the files that a command accepts. */
  const run = (command: Command, folder: string, input: Texts, files: readonly string[]): Texts => {
    const cwd = path.join(root, folder);
    writeProject(cwd, input, config);
    const refused = new Set(files.length > 0 ? formatInPlace(command, cwd, files) : []);
    return new Map(files.filter((file) => !refused.has(file)).map((file) => [file, readText(cwd, file)]));
  };
  // Without its safety check, Fourmolu refuses only what GHC's parser does.
  const parser: Command = [...theirs, "--unsafe"];

  writeProject(path.join(root, "input"), texts, config);
  const reference = run(theirs, "fourmolu", texts, modules);
  const unsure = modules.filter((file) => !reference.has(file));
  const parsed = run(parser, "input-parsed", texts, unsure);
  const results = run(ours, "treemolu", texts, modules);
  // Fourmolu has already parsed an output that equals its own.
  const novel = [...results.keys()].filter((file) => results.get(file) !== reference.get(file));
  const reparsed = run(parser, "output-parsed", new Map([...texts, ...results]), novel);

  const verdictOn = (file: string): Verdict => {
    if (!reference.has(file) && !parsed.has(file)) return "not Haskell";
    if (!results.has(file)) return "refused by us";
    if (results.get(file) === reference.get(file)) return "identical";
    if (!reparsed.has(file)) return "our output does not parse";
    return reference.has(file) ? "different" : "formatted only by us";
  };
  return new Map(modules.map((file) => [file, verdictOn(file)]));
}
