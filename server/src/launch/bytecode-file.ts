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

/** Null unless the file is whole, and was made by this build on this very Node. */
export function readBytecode(file: string): Buffer | null {
  try {
    const expected = heading();
    const content = readIfStartsWith(file, expected);
    if (!content) return null;
    const half = content.length >> 1;
    return half > 0 && content.compare(content, half, content.length, 0, half) === 0 ? content.subarray(0, half) : null;
  } catch {
    return null;
  }
}

function readIfStartsWith(file: string, expected: Buffer): Buffer | null {
  const descriptor = fs.openSync(file, "r");
  try {
    const found = Buffer.alloc(expected.length);
    fs.readSync(descriptor, found);
    return found.equals(expected) ? fs.readFileSync(descriptor) : null;
  } finally {
    fs.closeSync(descriptor);
  }
}

export const bytecodeFileContent = (bytecode: Buffer): Buffer => Buffer.concat([heading(), bytecode, bytecode]);
