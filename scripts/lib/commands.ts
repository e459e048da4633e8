import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { fileURLToPath } from "node:url";
import { type FourmoluRelease, releaseOf } from "../../shared/src/editions/releases";
import { readFourmoluRelease, readOrmoluRelease } from "../../shared/src/editions/spelling";
import { readText, type Texts, writeProject } from "./project-copy";

export type Command = readonly [program: string, ...args: string[]];

export interface Rivals {
  readonly ours: Command;
  readonly theirs: Command;
  /** Their full version. */
  readonly version: string;
  /** The release of Fourmolu that it is, or that contains it. */
  readonly edition: FourmoluRelease;
}

export function fail(message: string): never {
  console.error(message);
  process.exit(2);
}

export function findOurCommand(): Command {
  const cli = fileURLToPath(new URL("../../dist/cli.js", import.meta.url));
  if (!fs.existsSync(cli)) fail("dist/cli.js is missing. Run `npm run build` first.");
  return [process.execPath, cli];
}

/** The `fourmolu` or `ormolu` on PATH, and our built command set to give that release's output. */
export function findRivals(tool: "fourmolu" | "ormolu" = "fourmolu"): Rivals {
  const probe = spawnSync(tool, ["--version"], { encoding: "utf8" });
  const version = probe.error ? undefined : /^\w+ (\d+(\.\d+)+)/.exec(probe.stdout)?.[1];
  if (!version) fail(`There is no working \`${tool}\` on PATH to compare with.`);
  const read = tool === "ormolu" ? readOrmoluRelease(version) : readFourmoluRelease(version);
  if (!read.ok) fail(`The \`${tool}\` on PATH ${read.message}.`);
  if (read.warning) console.error(`The \`${tool}\` on PATH ${read.warning}.`);
  const edition = releaseOf({ [`${tool}-version`]: read.release }).fourmolu;
  return { ours: [...findOurCommand(), `--${tool}-version`, read.release], theirs: [tool], version, edition };
}

/** Formats files in place and gives those that the command refused: it failed, left them alone and named them. */
export function formatInPlace(command: Command, cwd: string, files: readonly string[]): string[] {
  const [program, ...args] = command;
  const before = files.map((file) => readText(cwd, file));
  const quiet = program === "ormolu" ? [] : ["-q"];
  const run = spawnSync(program, [...args, ...quiet, "--mode", "inplace", ...files], {
    cwd,
    encoding: "utf8",
    maxBuffer: 2 ** 30,
  });
  if (run.error) throw run.error;
  if (run.status === 0) return [];
  const untouched = files.filter((file, index) => readText(cwd, file) === before[index]);
  const inHalves = (suspects: readonly string[]): string[] => {
    const half = suspects.length >> 1;
    const parts = [suspects.slice(0, half), suspects.slice(half)].filter((part) => part.length > 0);
    return parts.flatMap((part) => formatInPlace(command, cwd, part));
  };
  // A crash on one file ends the whole run, so the files that it never reached get another chance.
  if ((run.status === 1 || run.status === null) && untouched.length > 1) return inHalves(untouched);
  const named = untouched.filter((file) => run.stderr.includes(file));
  if (untouched.length === 1 || !run.stderr.includes("options were not recognized")) {
    return named.length > 0 ? named : untouched;
  }
  // Fourmolu names no file when it does not know a GHC option, so those are found by halving too.
  const unnamed = untouched.filter((file) => !named.includes(file) && /OPTIONS/i.test(readText(cwd, file)));
  return [...named, ...inHalves(unnamed)];
}

/** Writes a project at `root`, and gives it as the command leaves it, without the files that it refuses. */
export function formatCopy(command: Command, config: string, texts: Texts, root: string): Texts {
  writeProject(root, texts, config);
  const sources = [...texts.keys()].filter((file) => /\.(?:hs|hsc|lhs)$/.test(file));
  const refused = new Set(sources.length > 0 ? formatInPlace(command, root, sources) : []);
  return new Map([...texts.keys()].filter((file) => !refused.has(file)).map((file) => [file, readText(root, file)]));
}

/** Whether the command gives a warning at some place in the original text of a file. */
export function warnsAbout([program, ...args]: Command, cwd: string, file: string, originals: Texts): boolean {
  const input = originals.get(file) ?? "";
  const { stderr } = spawnSync(program, [...args, "--stdin-input-file", file], { cwd, input, encoding: "utf8" });
  return /:\d+:\d+: warning/.test(stderr);
}
