import os from "node:os";
import path from "node:path";

/** Where Treemolu keeps what it can make again. The folder need not exist. Null if the user has no home. */
export function cacheFolder(): string | null {
  const root = absolute(process.env.XDG_CACHE_HOME) ?? absolute(usualRoot());
  return root === undefined ? null : path.join(root, "treemolu");
}

/** A relative path would put a cache into whichever project the command runs in. */
const absolute = (folder: string | undefined) => (folder && path.isAbsolute(folder) ? folder : undefined);

function usualRoot(): string | undefined {
  if (process.platform === "win32") return process.env.LOCALAPPDATA;
  try {
    return path.join(os.homedir(), process.platform === "darwin" ? "Library/Caches" : ".cache");
  } catch {
    // A container may run as a user that its system does not list.
    return undefined;
  }
}
