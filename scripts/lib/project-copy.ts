import { isUtf8 } from "node:buffer";
import fs from "node:fs";
import path from "node:path";

/** Texts by path, relative to the root of a project. */
export type Texts = ReadonlyMap<string, string>;

/** Build products, and test data that is meant to be broken. */
const SKIPPED_DIRECTORY = /^(\..*|dist.*|testdata|PackageTests)$/;

/** A project's UTF-8 files of some kinds. Its own fourmolu.yaml is left behind, so formatted code changes too. */
export function readProject(root: string, wanted = /\.(hs|cabal)$/, skipped = SKIPPED_DIRECTORY): Texts {
  const found = new Map<string, string>();
  const read = (directory: string): void => {
    for (const entry of fs.readdirSync(path.join(root, directory), { withFileTypes: true })) {
      const file = path.join(directory, entry.name);
      if (entry.isDirectory() && !skipped.test(entry.name)) read(file);
      if (!entry.isFile() || !wanted.test(entry.name)) continue;
      const bytes = fs.readFileSync(path.join(root, file));
      if (isUtf8(bytes)) found.set(file, bytes.toString());
    }
  };
  read("");
  return found;
}

export const modulesOf = (texts: Texts): string[] => [...texts.keys()].filter((file) => file.endsWith(".hs")).sort();

/** Replaces whatever is at `root`. */
export function writeProject(root: string, texts: Texts, config: string): void {
  fs.rmSync(root, { recursive: true, force: true });
  for (const [file, text] of new Map(texts).set("fourmolu.yaml", config)) {
    fs.mkdirSync(path.dirname(path.join(root, file)), { recursive: true });
    fs.writeFileSync(path.join(root, file), text);
  }
}

export const readText = (...parts: string[]): string => fs.readFileSync(path.join(...parts), "utf8");
