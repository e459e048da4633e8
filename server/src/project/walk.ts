import { readdirSync, type Stats } from "node:fs";
import path from "node:path";
import { type TextFile, unreadable } from "./decode";
import type { Selection } from "./selection";
import { statOf } from "./stat";
import { describeSystemError } from "./text-file";

export interface FoundFile {
  /** As messages name it. */
  readonly path: string;
  readonly size: number;
  /** Set if there is no file to read later, as for a directory that could not be searched. */
  readonly content?: TextFile;
}

const BUILD_DIRECTORIES = ["dist", "dist-newstyle", ".stack-work"];
const VERSION_CONTROL = [".git", ".hg", ".svn", ".jj", ".sl", ".bzr", ".pijul", "_darcs"];
/** Git's folder under another name: a bare repository, or the target of a link. */
const GIT_CONTENTS = ["HEAD", "objects", "refs"];
/** A separator, and the empty and `.` steps after it. Windows has two kinds, and starts a network path with a pair. */
const IDLE_STEPS = path.sep === "/" ? /(?<=.)(\/)(?:\.?\/)+/g : /(?<=[^\\/])([\\/])(?:\.?[\\/])+/g;

/** The files that the arguments stand for, sorted and each named once. */
export function expandPaths(paths: readonly string[], selection: Selection): FoundFile[] {
  const files = new Map<string, FoundFile>();
  const add = (file: FoundFile) => files.set(file.path.replaceAll(path.sep, "/"), file);

  /** `above` holds the directories being searched, so that a link back to one of them is not followed. */
  function search(directory: string, stats: Stats, above: readonly Stats[]): void {
    if (above.some(({ dev, ino }) => dev === stats.dev && ino === stats.ino && ino !== 0)) return;
    // In such a folder, a branch named x.hs is a file.
    if (VERSION_CONTROL.includes(path.basename(directory))) return;
    if (selection.excludes(directory, "directory")) return;
    let names: string[];
    try {
      names = readdirSync(directory);
    } catch (error) {
      add({
        path: directory,
        size: 0,
        content: unreadable(`cannot read the directory: ${describeSystemError(error)}`),
      });
      return;
    }
    if (GIT_CONTENTS.every((name) => names.includes(name))) return;
    for (const name of names) {
      const entry = tidy(`${directory}${path.sep}${name}`);
      // Links that lead nowhere, such as Emacs's lock files, have no stats.
      const found = statOf(entry);
      if (found?.isDirectory() && !BUILD_DIRECTORIES.includes(name)) search(entry, found, [...above, stats]);
      else if (found?.isFile() && selection.takes(entry)) add({ path: entry, size: found.size });
    }
  }

  for (const argument of paths) {
    const stats = statOf(argument);
    const skipped = BUILD_DIRECTORIES.includes(path.basename(argument)) && !/[\\/]$/.test(argument);
    if (!stats?.isDirectory()) add({ path: tidy(argument), size: stats?.size ?? 0 });
    else if (!skipped) search(tidy(argument), stats, []);
  }
  return [...files].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, file]) => file);
}

/** Leaves `..` alone, since after a link it does not undo the step before it. */
function tidy(file: string): string {
  return file.replace(IDLE_STEPS, "$1").replace(/^\.[\\/]+(?=.)/, "");
}
