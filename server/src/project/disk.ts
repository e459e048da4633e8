import { readdirSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { ConfigSearch } from "./config-search";
import { statOf } from "./stat";
import type { FileSystem } from "./file-system";
import { readBytes } from "./text-file";

export const disk: FileSystem = {
  kindOf(file) {
    const stats = statOf(file);
    return stats?.isFile() ? "file" : stats?.isDirectory() ? "directory" : undefined;
  },

  list(directory) {
    try {
      return readdirSync(directory);
    } catch (error) {
      // The folder of a document that is not saved yet may not exist.
      return /^E(?:ACCES|PERM)$/.test((error as NodeJS.ErrnoException).code ?? "") ? "closed" : [];
    }
  },

  read: readBytes,

  stampOf(file) {
    const stats = statOf(file);
    return stats ? [stats.ino, stats.size, stats.mtimeMs, stats.ctimeMs].join() : "missing";
  },

  searchFor: (name, remember) => new ConfigSearch(name, remember),

  configFolder() {
    const variable = process.env.XDG_CONFIG_HOME;
    if (variable && path.isAbsolute(variable)) return variable;
    return process.platform === "win32" ? process.env.APPDATA : path.join(os.homedir(), ".config");
  },
};
