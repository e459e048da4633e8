import ignore, { type Ignore } from "ignore";
import path from "node:path";
import type { Options } from "../../../shared/src/options/schema";

/** The patterns of one fourmolu.yaml, which are relative to its directory. */
export interface Patterns extends Partial<Pick<Options, "exclude" | "include">> {
  readonly directory: string;
}

const OTHER_HASKELL = /\.(?:hsc|lhs|l?hs-boot|l?hsig)$/;

/** By the list that a config file was parsed into, so that a changed file gets a new one. */
const matchers = new WeakMap<readonly string[], Ignore>();

/** Which paths are formatted without being named. Every fourmolu.yaml above a path has a say, as with `.gitignore`. */
export class Selection {
  constructor(private readonly patternsAbove: (directory: string) => readonly Patterns[]) {}

  excludes(entry: string, kind: "file" | "directory" = "file"): boolean {
    return this.matches(entry, kind, ({ exclude }) => exclude);
  }

  /** Whether a directory walk takes this file. */
  takes(file: string): boolean {
    return (file.endsWith(".hs") || this.includes(file)) && !this.excludes(file);
  }

  /** `src/` takes `src/A.hsc` but not `src/glue.c`: a name that is not Haskell's needs a pattern that ends like it. */
  private includes(file: string): boolean {
    const ending = path.extname(file) || path.basename(file);
    const isNamed = (pattern: string) => pattern.endsWith(ending);
    return this.matches(file, "file", ({ include }) =>
      OTHER_HASKELL.test(file) || include?.some(isNamed) ? include : undefined,
    );
  }

  private matches(
    entry: string,
    kind: "file" | "directory",
    listOf: (patterns: Patterns) => readonly string[] | undefined,
  ): boolean {
    const absolute = path.resolve(entry);
    return this.patternsAbove(path.dirname(absolute)).some((patterns) => {
      const list = listOf(patterns);
      if (!list?.length) return false;
      const relative = path.relative(patterns.directory, absolute).replaceAll(path.sep, "/");
      return ignore.isPathValid(relative) && matcherOf(list).ignores(kind === "file" ? relative : `${relative}/`);
    });
  }
}

function matcherOf(list: readonly string[]): Ignore {
  let matcher = matchers.get(list);
  if (!matcher) {
    // To git, `./gen` matches nothing. Nobody means that.
    const patterns = list.map((pattern) => pattern.replace(/^(!?)\.\//, "$1/"));
    matchers.set(list, (matcher = ignore({ ignorecase: false }).add(patterns)));
  }
  return matcher;
}
