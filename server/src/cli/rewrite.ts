import fs from "node:fs";
import path from "node:path";
import { describeSystemError, readTextFile } from "../project/text-file";
import { deferSignals } from "./signals";

const ANY_WRITE_BIT = 0o222;
/** What Windows answers while a virus scanner or an indexer holds a file. */
const BUSY_CODES = ["EPERM", "EACCES", "EBUSY"];
const PAUSES_MS = [10, 30, 100, 300];

/**
 * Replaces a file's text, or gives the reason why it did not. It writes into the file itself, since a new file would
 * lack the access control list, which Node cannot read. A finished copy is put beside it first: that shows that there
 * is room, and holds the text should the write be cut short.
 */
export function rewriteFile(file: string, before: string, after: string): string | null {
  deferSignals();
  let copy: string | undefined;
  try {
    const target = fs.realpathSync.native(file);
    const stats = fs.statSync(target);
    if (!stats.isFile()) return "cannot write the file: it is not a regular file";
    // The system would let root write it all the same.
    if ((stats.mode & ANY_WRITE_BIT) === 0) return "cannot write the file: permission denied";

    const name = path.join(path.dirname(target), `.treemolu-${Math.random().toString(36).slice(2)}.tmp`);
    withFile(name, "wx", (descriptor) => {
      copy = name;
      fs.writeFileSync(descriptor, after);
    });
    return withFile(target, "r+", (descriptor) => {
      const current = readTextFile(descriptor);
      // Another path to the same file may have come first.
      if (current.ok && current.text === after) return null;
      if (!current.ok || current.text !== before)
        return "the file changed while it was being formatted, so it is left alone";
      const { error, restored } = overwrite(descriptor, Buffer.from(before), Buffer.from(after));
      if (!error) return null;
      if (restored) throw error;
      copy = undefined;
      return `cannot write the file: ${describeSystemError(error)}\nIt may be damaged. Its formatted text is in ${name}`;
    });
  } catch (error) {
    return `cannot write the file: ${describeSystemError(error)}`;
  } finally {
    if (copy !== undefined) remove(copy);
  }
}

function overwrite(descriptor: number, before: Buffer, after: Buffer): { error?: Error; restored?: boolean } {
  try {
    // Blank lines cover the rest of a longer old text, so the file is sound code even before it is cut to length.
    const padded = Buffer.concat([after, Buffer.alloc(Math.max(before.length - after.length, 0), "\n")]);
    fill(descriptor, padded, after.length);
    return {};
  } catch (thrown) {
    const error = thrown as Error;
    try {
      fill(descriptor, before, before.length);
      return { error, restored: true };
    } catch {
      return { error, restored: false };
    }
  }
}

function fill(descriptor: number, bytes: Buffer, length: number): void {
  for (let at = 0; at < bytes.length;) at += fs.writeSync(descriptor, bytes, at, bytes.length - at, at);
  fs.ftruncateSync(descriptor, length);
}

function withFile<T>(file: string, flags: string, use: (descriptor: number) => T): T {
  const descriptor = whenFree(() => fs.openSync(file, flags, 0o600));
  try {
    return use(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

function remove(copy: string): void {
  try {
    whenFree(() => fs.unlinkSync(copy));
  } catch {
    // A stray copy harms nothing, and the file's own fate is what the user must hear of.
  }
}

function whenFree<T>(call: () => T): T {
  for (const pause of process.platform === "win32" ? PAUSES_MS : []) {
    try {
      return call();
    } catch (error) {
      if (!BUSY_CODES.includes((error as NodeJS.ErrnoException).code ?? "")) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
  return call();
}
