/** Bytecode for a Node other than the one that ran the build, made on first use. No failure here is reported. */
import fs from "node:fs";
import path from "node:path";
import { cacheFolder } from "../cache-folder";
import { makerName } from "./bytecode-file";

/** One for each build and Node in use, of about 2 MB. */
const MAX_FILES = 6;
/** An empty file marks an attempt. For this long no other run makes one, so a full disk slows few runs down. */
const ATTEMPT_MS = 10 * 60_000;
const TIME_LIMIT_MS = 10_000;

/** Null if there is no place that only this user controls. Bytecode is code. */
export function userBytecodeFile(): string | null {
  try {
    const root = cacheFolder();
    if (root === null) return null;
    const folder = path.join(root, "bytecode");
    const owner = fs.statSync(folder, { throwIfNoEntry: false })?.uid;
    if (owner !== undefined && process.getuid && owner !== process.getuid()) return null;
    return path.join(folder, `${makerName()}_${shortHash(process.env.NODE_OPTIONS ?? "")}`);
  } catch {
    return null;
  }
}

const shortHash = (text: string) =>
  [...text].reduce((hash, character) => (hash * 31 + character.charCodeAt(0)) >>> 0, 0).toString(36);

/** Leaves the work to a new process, since this one has changed its V8 flags, and bytecode must match those of a start. */
export async function fillBytecodeCache(file: string): Promise<void> {
  // Flags on Node's own command line are for a debugger or a profiler, and not meant for a second process.
  if (process.execArgv.length > 0) return;
  try {
    if (!markAttempt(file)) return;
    prune(path.dirname(file));
    const { spawnSync } = await import("node:child_process");
    const saver = path.join(__dirname, "save-bytecode.js");
    spawnSync(process.execPath, [saver, file], { stdio: "ignore", timeout: TIME_LIMIT_MS, windowsHide: true });
  } catch {
    // The next run starts from source again.
  }
}

function markAttempt(file: string): boolean {
  fs.mkdirSync(path.dirname(file), { recursive: true, mode: 0o700 });
  const found = fs.statSync(file, { throwIfNoEntry: false });
  if (found?.size === 0 && Math.abs(Date.now() - found.mtimeMs) < ATTEMPT_MS) return false;
  if (found) fs.rmSync(file, { recursive: true });
  fs.closeSync(fs.openSync(file, "wx", 0o600));
  return true;
}

function prune(folder: string): void {
  const entries = fs.readdirSync(folder).map((name) => {
    const entry = path.join(folder, name);
    return { entry, time: fs.lstatSync(entry, { throwIfNoEntry: false })?.mtimeMs ?? 0 };
  });
  entries.sort((a, b) => b.time - a.time);
  for (const { entry } of entries.slice(MAX_FILES)) fs.rmSync(entry, { recursive: true, force: true });
}
