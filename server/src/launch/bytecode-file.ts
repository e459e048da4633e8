/**
 * A file of saved bytecode: a line that names its maker, the bytecode, and the bytecode again.
 *
 * V8 checks its own version and flags, but trusts the rest. It crashes on damaged bytecode, and on that of another
 * Node with the same V8. The second copy stands in for a checksum, since comparing takes less time than loading
 * Node's hash functions.
 */
import fs from "node:fs";
import { buildId } from "../build-id";

/** Tells apart even two builds of one release of Node, such as a distribution's and the official one. */
export function makerName(): string {
  const { size, mtimeMs } = fs.statSync(process.execPath);
  const node = [process.version, process.versions.v8, process.platform, process.arch];
  return [buildId, ...node, size, Math.floor(mtimeMs / 1000)].join("_");
}

const heading = () => Buffer.from(`${makerName()}\n`.padStart(256));

/** The second copy passes through a small buffer, since fresh memory is what costs time here. */
const CHUNK_BYTES = 64 * 1024;

/** Null unless the file is whole, and was made by this build on this very Node. */
export function readBytecode(file: string): Buffer | null {
  let descriptor: number | undefined;
  try {
    descriptor = fs.openSync(file, "r");
    const expected = heading();
    if (!continuesWith(descriptor, expected)) return null;
    const bytecode = Buffer.allocUnsafeSlow((fs.fstatSync(descriptor).size - expected.length) >> 1);
    const whole = bytecode.length > 0 && fs.readSync(descriptor, bytecode) === bytecode.length;
    return whole && continuesWith(descriptor, bytecode) ? bytecode : null;
  } catch {
    return null;
  } finally {
    if (descriptor !== undefined) fs.closeSync(descriptor);
  }
}

function continuesWith(descriptor: number, expected: Buffer): boolean {
  const chunk = Buffer.allocUnsafeSlow(CHUNK_BYTES);
  for (let at = 0; at < expected.length; at += CHUNK_BYTES) {
    const part = expected.subarray(at, at + CHUNK_BYTES);
    if (!part.equals(chunk.subarray(0, fs.readSync(descriptor, chunk, 0, part.length, null)))) return false;
  }
  return true;
}

export const bytecodeFileContent = (bytecode: Buffer): Buffer => Buffer.concat([heading(), bytecode, bytecode]);
