import { fileURLToPath } from "node:url";

/** Null for an untitled document, or any other that is not on this machine's disk. */
export function pathOf(uri: string): string | null {
  try {
    return fileURLToPath(uri);
  } catch {
    return null;
  }
}
