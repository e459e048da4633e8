import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { isUri } from "./status";

/** Where a document is on this machine's disk, or will be once it is saved. Null if it is nameless, or elsewhere. */
export function pathOf(uri: string): string | null {
  try {
    // VS Code names a new file that has a path `untitled:/home/me/New.hs`, and one that has none `untitled:Untitled-1`.
    const file = fileURLToPath(uri.replace(/^untitled:(?=\/|[a-z](?::|%3A))/i, "file:").replace(/%5C/gi, backslash));
    // Neovim names a buffer without a file `file://`.
    return file === path.parse(file).root ? null : file;
  } catch {
    return null;
  }
}

const backslash = (escaped: string) => (path.sep === "\\" ? "/" : escaped);

export const uriOf = (file: string): string => (isUri(file) ? file : pathToFileURL(file).href);
