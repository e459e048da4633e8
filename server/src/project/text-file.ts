import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { getSystemErrorMap } from "node:util";
import { MAX_SOURCE_BYTES } from "../../../shared/src/source/limits";
import { decodeText, type TextFile } from "./decode";

const CHUNK_BYTES = 64 * 1024;

/** Takes a path or a descriptor. */
export const readTextFile = (file: string | number): TextFile => decodeText(readBytes(file));

/** The content, or the reason why there is none. */
export function readBytes(file: string | number): Uint8Array | string {
  try {
    return readUpToLimit(file);
  } catch (error) {
    return describeSystemError(error);
  }
}

/** The system's words for an error, without Node's code, call and path around them. */
export function describeSystemError(error: unknown): string {
  const { errno, message } = error as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno ?? 0)?.[1] ?? message;
}

/** Repeats a call on a pipe that another process left non-blocking, until the pipe is ready. */
export function whenReady<T>(call: () => T): T {
  for (;;) {
    try {
      return call();
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

/** Stops just past the limit, so that an endless pipe is refused like a huge file. */
function readUpToLimit(file: string | number): Buffer {
  const descriptor = typeof file === "number" ? file : openSync(file, "r");
  try {
    // With a byte to spare, the read that finds the end of a file needs no more room.
    let bytes = Buffer.allocUnsafe((Math.min(fstatSync(descriptor).size, MAX_SOURCE_BYTES) || CHUNK_BYTES) + 1);
    let total = 0;
    while (total <= MAX_SOURCE_BYTES) {
      if (total === bytes.length) bytes = Buffer.concat([bytes], Math.min(2 * total, MAX_SOURCE_BYTES + 1));
      const count = readChunk(descriptor, bytes.subarray(total));
      if (count === 0) break;
      total += count;
    }
    return bytes.subarray(0, total);
  } finally {
    if (descriptor !== file) closeSync(descriptor);
  }
}

function readChunk(descriptor: number, chunk: Buffer): number {
  try {
    return whenReady(() => readSync(descriptor, chunk));
  } catch (error) {
    // Windows reports the end of a pipe as an error.
    if ((error as NodeJS.ErrnoException).code === "EOF") return 0;
    throw error;
  }
}
