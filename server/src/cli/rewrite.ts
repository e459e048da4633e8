import fs from "node:fs";
import path from "node:path";
import { describeSystemError, readTextFile } from "../project/text-file";
import { deferSignals } from "./signals";

/**
 * Replaces a file's text all at once or not at all, by renaming a finished copy over it.
 * Gives the reason if it left the file alone.
 */
export function rewriteFile(file: string, before: string, after: string): string | null {
  deferSignals();
  let copy: string | undefined;
  try {
    // Renaming over a link would replace the link.
    const target = fs.realpathSync.native(file);
    const stats = fs.statSync(target);
    if (!stats.isFile()) return "cannot write the file: it is not a regular file";
    // Renaming needs no permission on the file itself.
    fs.accessSync(target, fs.constants.W_OK);

    const name = path.join(path.dirname(target), `.treemolu-${Math.random().toString(36).slice(2)}.tmp`);
    const descriptor = fs.openSync(name, "wx", 0o600);
    copy = name;
    try {
      fs.writeFileSync(descriptor, after);
      copyOwner(descriptor, stats);
      fs.fchmodSync(descriptor, stats.mode);
    } finally {
      fs.closeSync(descriptor);
    }

    const current = readTextFile(target);
    // Another path to the same file may have come first.
    if (current.ok && current.text === after) return null;
    if (!current.ok || current.text !== before)
      return "the file changed while it was being formatted, so it is left alone";
    fs.renameSync(copy, target);
    copy = undefined;
    return null;
  } catch (error) {
    return `cannot write the file: ${describeSystemError(error)}`;
  } finally {
    if (copy !== undefined) fs.rmSync(copy, { force: true });
  }
}

/** Only root may give a file away, but any member may keep its group. */
function copyOwner(descriptor: number, { uid, gid }: fs.Stats): void {
  for (const owner of [uid, -1]) {
    try {
      return fs.fchownSync(descriptor, owner, gid);
    } catch {
      continue;
    }
  }
}
