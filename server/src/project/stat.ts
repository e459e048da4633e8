import { statSync, type Stats } from "node:fs";

/** Follows links. Undefined for whatever cannot be reached: a missing file, a link loop, a closed folder. */
export function statOf(file: string): Stats | undefined {
  try {
    return statSync(file, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}
