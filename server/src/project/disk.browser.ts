import type { FileSystem } from "./file-system";

/** Takes the place of disk.ts in the web extension. A browser's disk is empty. */
export const disk: FileSystem = {
  kindOf: () => undefined,
  list: () => [],
  read: () => "a browser has no disk",
  stampOf: () => "missing",
  searchFor: () => ({ nearest: () => null }),
  configFolder: () => undefined,
};
