/** `--since`: narrows a run to the lines that differ from a git revision. */
import { realpathSync } from "node:fs";
import path from "node:path";
import { ancestorsOf } from "../../project/directories";
import { statOf } from "../../project/stat";
import type { Input } from "../inputs";
import { Repository } from "./git";
import { readPatch, type ChangedLines } from "./patch";

/** Gives each input its changed lines. A new file gets none, and so is formatted whole. */
export function withChangedLines(inputs: readonly Input[], paths: readonly string[], revision: string): Input[] {
  const endings = [...new Set(inputs.map((input) => path.extname(input.path) || path.basename(input.path)))];
  const changes = new Map<string, ChangedLines>();
  for (const repository of repositoriesOf(paths)) {
    const tree = repository.treeOf(revision);
    if (endings.length === 0) continue;
    const absolute = (name: string) => path.join(repository.root, name);
    for (const name of repository.untracked(endings)) changes.set(absolute(name), null);
    for (const [name, lines] of readPatch(repository.diff(tree, endings))) changes.set(absolute(name), lines);
  }
  return inputs.map((input) => {
    // One that cannot be read goes on as it is, to be reported.
    const lines = statOf(input.path)?.isFile() ? changes.get(realpathSync.native(input.path)) : null;
    return lines === null ? input : { ...input, changedLines: lines ?? [] };
  });
}

/** Git is asked once for each working tree, however many of its files are named. */
function repositoriesOf(paths: readonly string[]): Repository[] {
  const starts = new Set<string>();
  for (const argument of paths.filter((argument) => statOf(argument))) {
    const real = realpathSync.native(argument);
    const directory = statOf(real)?.isDirectory() ? real : path.dirname(real);
    starts.add([...ancestorsOf(directory)].find((above) => statOf(path.join(above, ".git"))) ?? directory);
  }
  return [...starts].map((directory) => new Repository(directory));
}
