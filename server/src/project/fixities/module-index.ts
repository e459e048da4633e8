import path from "node:path";
import { ancestorsOf } from "../directories";
import { disk } from "../disk";
import { FileCache } from "../file-cache";
import type { Selection } from "../selection";
import { readTextFile } from "../text-file";
import { expandPaths } from "../walk";
import type { ProjectModule } from "./project-modules";
import { scanModule } from "./scan";

/** Any of these marks the top of a project that may have several packages. */
const ROOT_MARKS = ["cabal.project", "stack.yaml", ".git"];

/** The scanned modules of the project around a file. With `revalidate`, as they are on the disk at each call. */
export class ModuleIndex {
  private readonly files: FileCache<ProjectModule[]>;
  private readonly listings = new Map<string, string[]>();

  constructor(private readonly revalidate: boolean) {
    this.files = new FileCache(
      disk,
      (file) => {
        const content = readTextFile(file);
        return content.ok ? [{ ...scanModule(content.text), path: file }] : [];
      },
      revalidate,
    );
  }

  /** `settingsFiles` are the file's package file and config. A file with neither above it belongs to no project. */
  around(file: string, settingsFiles: readonly (string | null)[], selection: Selection): ProjectModule[] {
    const folders = settingsFiles.flatMap((settings) =>
      settings === null ? [] : path.dirname(path.resolve(settings)),
    );
    const ancestors = [...ancestorsOf(file)];
    const outermost = ancestors.findLast((directory) => folders.includes(directory));
    if (outermost === undefined) return [];
    const isMarked = (directory: string) => ROOT_MARKS.some((mark) => disk.kindOf(path.join(directory, mark)));
    const root = ancestors.find(isMarked) ?? outermost;
    const listing = this.listings.get(root) ?? expandPaths([root + path.sep], selection).map((found) => found.path);
    if (!this.revalidate) this.listings.set(root, listing);
    return listing.flatMap((source) => this.files.get(source));
  }
}
