import { readFileSync } from "node:fs";
import path from "node:path";
import { Script } from "node:vm";
import type * as command from "./main";

export interface CachedBundle {
  readonly exports: typeof command;
  readonly script: Script;
}

export const codeCacheOf = (bundle: string): string => bundle.replace(/\.js$/, ".cache");

/**
 * Loads the command's CommonJS bundle with the bytecode that the build saved for it, so that a run parses almost no
 * JavaScript. V8 ignores bytecode from another version of itself.
 */
export function loadCachedBundle(bundle: string, require: (name: string) => unknown): CachedBundle {
  const source = `(function (module, require, __filename, __dirname) {${readFileSync(bundle, "utf8")}\n})`;
  const script = new Script(source, { filename: bundle, cachedData: readIfPresent(codeCacheOf(bundle)) });
  const module = { exports: {} as typeof command };
  (script.runInThisContext() as (...context: unknown[]) => void)(module, require, bundle, path.dirname(bundle));
  return { exports: module.exports, script };
}

function readIfPresent(file: string): Buffer | undefined {
  try {
    return readFileSync(file);
  } catch {
    return undefined;
  }
}
