import { InvalidArgumentError } from "commander";
import fs from "node:fs";
import path from "node:path";

/** npm runs a script in the package's root, but the paths were typed somewhere else. */
export function existingPath(word: string): string {
  const resolved = path.resolve(process.env.INIT_CWD ?? ".", word);
  if (!fs.existsSync(resolved)) throw new InvalidArgumentError("It does not exist.");
  return resolved;
}

export function existingDirectory(word: string): string {
  const resolved = existingPath(word);
  if (!fs.statSync(resolved).isDirectory()) throw new InvalidArgumentError("It is not a directory.");
  return resolved;
}

export function positiveInteger(word: string): number {
  if (!/^[1-9]\d*$/.test(word)) throw new InvalidArgumentError("It must be a whole number from 1.");
  return Number(word);
}
