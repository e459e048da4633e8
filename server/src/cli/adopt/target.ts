import path from "node:path";
import type { Projects } from "../../project";
import { CONFIG_NAME } from "../../project/config-names";
import { ConfigSearch } from "../../project/config-search";
import { ancestorsOf } from "../../project/directories";
import { statOf } from "../../project/stat";
import type { Invocation } from "../arguments";
import { expandPaths } from "../../project/walk";
import type { Input } from "../inputs";
import { shuffled } from "./samples";

/** The config that `--init` adds to or writes, and the files that it governs. */
export interface Target {
  readonly configFile: string;
  readonly exists: boolean;
  readonly files: readonly Input[];
  /** How many files have a nearer config of their own. */
  readonly othersCount: number;
  /** From the project's directory up to the root of its repository. */
  readonly directories: readonly string[];
}

export function findTarget({ paths, overrides }: Invocation, projects: Projects): Target {
  const directory = commonDirectory(paths);
  const above = [...ancestorsOf(directory)];
  const depthInRepository = above.findIndex((candidate) => statOf(path.join(candidate, ".git")));
  const directories = above.slice(0, Math.max(depthInRepository, 0) + 1);

  const search = new ConfigSearch(CONFIG_NAME, true);
  const nearest = search.nearest(directory);
  // One above the repository is somebody's own, and not the project's to change.
  const isOwn = nearest !== null && (depthInRepository < 0 || directories.includes(path.dirname(nearest)));
  const existing = overrides.configFile ?? (isOwn ? nearest : null);

  const inputs = expandPaths(paths, projects.selection(overrides));
  const files = inputs.filter(
    (input) => overrides.configFile !== undefined || search.nearest(path.dirname(path.resolve(input.path))) === nearest,
  );
  if (files.length === 0) {
    const cause = inputs.length > 0 ? "each has a fourmolu.yaml of its own" : "there are none";
    throw new Error(`--init learns from the Haskell files in ${paths.join(", ")}, but ${cause}`);
  }
  return {
    configFile: existing ?? path.join(directory, CONFIG_NAME),
    exists: existing !== null,
    files: shuffled(files),
    othersCount: inputs.length - files.length,
    directories,
  };
}

function commonDirectory(paths: readonly string[]): string {
  const [first = [], ...others] = paths.map((argument) => {
    const stats = statOf(argument);
    if (!stats) throw new Error(`--init cannot find ${argument}`);
    return [...ancestorsOf(path.resolve(stats.isDirectory() ? argument : path.dirname(argument)))];
  });
  const common = first.find((directory) => others.every((above) => above.includes(directory)));
  if (common === undefined) throw new Error("--init needs paths that lie in one directory");
  return common;
}
