import { statSync, type Stats } from "node:fs";
import path from "node:path";

/** An absolute directory, then each of its parents up to the root. */
export function* ancestorsOf(start: string): Generator<string> {
  for (let directory = start; ; directory = path.dirname(directory)) {
    yield directory;
    if (path.dirname(directory) === directory) return;
  }
}

/** Follows links. Undefined for whatever cannot be reached: a missing file, a link loop, a closed folder. */
export function statOf(file: string): Stats | undefined {
  try {
    return statSync(file, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}
