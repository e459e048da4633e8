import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { CLI, COMMAND, NODE, STANDALONE } from "../../scripts/lib/product.ts";
import { workspace } from "../project/workspace.js";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export { CLI, COMMAND };

export const MESSY = "x  =  1\n";
export const TIDY = "x = 1\n";
export const BROKEN = "x = 1\ny = )\n";

const CACHE = workspace().root;

/** An environment in which no config or cache of the person who runs the tests is found. */
export const cleanEnvironment = (home) => ({
  PATH: process.env.PATH,
  HOME: home,
  USERPROFILE: home,
  APPDATA: home,
  XDG_CACHE_HOME: CACHE,
});

let currentTest;
if (STANDALONE) {
  beforeEach(function () {
    currentTest = this.currentTest;
  });
}

/** A standalone file takes no hooks and has no script to copy, so a test that needs either is skipped there. */
function wordsFor(preload, cli) {
  if (!preload && !cli) return COMMAND;
  if (STANDALONE) currentTest.skip();
  const hooks = preload ? ["--require", fileURLToPath(new URL(`preload/${preload}.cjs`, import.meta.url))] : [];
  return [NODE, ...hooks, cli ?? CLI];
}

/** A workspace with `run(args, options)`, which runs the built command in it. `preload` names a file of ./preload. */
export function project(files) {
  const space = workspace(files);
  const run = (args, { preload, env, cli, ...options } = {}) => {
    const [program, ...words] = wordsFor(preload, cli);
    return spawnSync(program, [...words, ...(Array.isArray(args) ? args : args.split(" "))], {
      cwd: space.root,
      env: { ...cleanEnvironment(space.root), ...env },
      encoding: "utf8",
      maxBuffer: 2 ** 28,
      ...options,
    });
  };
  return { ...space, run };
}

/** Runs the command on one file, A.hs. */
export const runOn = (text, args = [], options = {}) => project({ "A.hs": text }).run([...args, "A.hs"], options);
