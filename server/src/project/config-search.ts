import { ExplorerSync } from "cosmiconfig/dist/ExplorerSync.js";
import { accessSync, constants } from "node:fs";
import path from "node:path";
import { ancestorsOf } from "./directories";
import { statOf } from "./stat";

/**
 * Finds the nearest file of one name. cosmiconfig's public constructors would first execute `.config/config.js` in
 * the working directory, so this builds on the explorer beneath them. Its one loader yields nothing, which leaves
 * cosmiconfig no `$import` to follow.
 */
export class ConfigSearch extends ExplorerSync {
  constructor(
    private readonly name: string,
    cache: boolean,
  ) {
    super({
      searchPlaces: [name],
      searchStrategy: "global",
      ignoreEmptySearchPlaces: false,
      loaders: { default: () => undefined },
      transform: (result) => result,
      cache,
    });
  }

  nearest(directory: string): string | null {
    try {
      return this.search(directory)?.filepath ?? null;
    } catch (error) {
      // A file that cannot be read is still the nearest. Loading it reports the cause.
      const { path: file } = error as NodeJS.ErrnoException;
      if (file === undefined) throw error;
      return file;
    }
  }

  /** cosmiconfig would pass over a file that it may not read, and so silently select another style. */
  protected override getSearchPlacesForDir(directory: { path: string }): string[] {
    const file = path.join(directory.path, this.name);
    if (!statOf(file)?.isFile()) return [];
    accessSync(file, constants.R_OK);
    return [file];
  }

  /** Goes on to the root, where cosmiconfig would stop at the home directory and then try its own global folder. */
  protected override *getGlobalDirs(start: string) {
    for (const directory of ancestorsOf(start)) yield { path: directory, isGlobalConfig: false };
  }
}
