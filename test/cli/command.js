import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { workspace } from "../project/workspace.js";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const CLI = fileURLToPath(new URL("../../dist/cli.js", import.meta.url));

export const MESSY = "x  =  1\n";
export const TIDY = "x = 1\n";
export const BROKEN = "x = 1\ny = )\n";

/** An environment in which no config of the person who runs the tests is found. */
export const cleanEnvironment = (home) => ({ PATH: process.env.PATH, HOME: home, USERPROFILE: home, APPDATA: home });

/** A workspace with `run(args, options)`, which runs the built command in it. `preload` names a file of ./preload. */
export function project(files) {
  const space = workspace(files);
  const run = (args, { preload, env, cli = CLI, ...options } = {}) => {
    const hooks = preload ? ["--require", fileURLToPath(new URL(`preload/${preload}.cjs`, import.meta.url))] : [];
    return spawnSync(process.execPath, [...hooks, cli, ...(Array.isArray(args) ? args : args.split(" "))], {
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
