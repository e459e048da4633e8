import { readFileSync } from "node:fs";
import path from "node:path";
import { Script } from "node:vm";
import type * as command from "../cli/main";

const BUNDLE = path.join(__dirname, "cli-main.js");

/** Made by the build, for the Node that ran it. */
export const SHIPPED_BYTECODE = path.join(__dirname, "cli-main.cache");

/** Compiles the command's bundle, which the build has made one function. With saved bytecode, a run parses almost no JavaScript. */
export function compileCommand(bytecode?: Buffer): Script {
  return new Script(readFileSync(BUNDLE, "latin1"), { filename: BUNDLE, cachedData: bytecode });
}

export function runBundle(script: Script, require: (name: string) => unknown): typeof command {
  const module = { exports: {} as typeof command };
  (script.runInThisContext() as (...context: unknown[]) => void)(module, require, BUNDLE, __dirname);
  return module.exports;
}
