import { readdirSync } from "node:fs";
import { join } from "node:path";

/** The regular files with this ending, at any depth and in a fixed order. */
export function filesUnder(folders: readonly string[], suffix: string): string[] {
  return folders
    .flatMap((folder) => readdirSync(folder, { recursive: true, withFileTypes: true }))
    .filter((entry) => entry.isFile() && entry.name.endsWith(suffix))
    .map((entry) => join(entry.parentPath, entry.name))
    .sort();
}
