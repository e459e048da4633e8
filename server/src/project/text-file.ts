import { isUtf8 } from "node:buffer";
import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { getSystemErrorMap } from "node:util";
import type { SettingsNotice } from "../../../shared/src/options/yaml";
import { MAX_SOURCE_BYTES } from "../../../shared/src/source/limits";

export type TextFile =
  | { readonly ok: true; readonly text: string }
  | {
      readonly ok: false;
      readonly error: SettingsNotice;
      /** For a legacy code page: the text with its ASCII intact. Fit for reading names, never for writing back. */
      readonly lossyText?: string;
    };

const CHUNK_BYTES = 64 * 1024;

/** The one place where files become text. Takes a path or a descriptor, and keeps a byte order mark. */
export function readTextFile(file: string | number): TextFile {
  return readAs(file, fromUtf8);
}

/** Like libyaml, this also takes UTF-16 after a byte order mark. */
export function readYamlText(file: string): TextFile {
  return readAs(file, (bytes) => {
    const order = bytes.toString("hex", 0, 2);
    if (wideEncodingOf(bytes) !== "UTF-16" || (order !== "fffe" && order !== "feff")) return fromUtf8(bytes);
    if (bytes.length % 2 !== 0) return unreadable("the file begins as UTF-16, but ends in half a character");
    return { ok: true, text: (order === "feff" ? bytes.swap16() : bytes).toString("utf16le", 2) };
  });
}

function readAs(file: string | number, decode: (bytes: Buffer) => TextFile): TextFile {
  let bytes: Buffer;
  try {
    bytes = readUpToLimit(file);
  } catch (error) {
    return unreadable(`cannot read the file: ${describeSystemError(error)}`);
  }
  if (bytes.length > MAX_SOURCE_BYTES) {
    return unreadable(`the file is larger than the limit of ${MAX_SOURCE_BYTES / 2 ** 20} MB`);
  }
  return decode(bytes);
}

function fromUtf8(bytes: Buffer): TextFile {
  const wide = wideEncodingOf(bytes);
  if (wide) return unreadable(`the file is encoded as ${wide}; save it as UTF-8`);
  const text = bytes.toString("utf8");
  return isUtf8(bytes) ? { ok: true, text } : { ok: false, error: firstBadByte(bytes, text), lossyText: text };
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

export function unreadable(message: string): TextFile {
  return { ok: false, error: { message, line: 1, column: 1 } };
}

/** Stops just past the limit, so that an endless pipe is refused like a huge file. */
function readUpToLimit(file: string | number): Buffer {
  const descriptor = typeof file === "number" ? file : openSync(file, "r");
  try {
    const chunks: Buffer[] = [];
    let room = Math.min(fstatSync(descriptor).size, MAX_SOURCE_BYTES) || CHUNK_BYTES;
    for (let total = 0; total <= MAX_SOURCE_BYTES; room = CHUNK_BYTES) {
      const chunk = Buffer.allocUnsafe(room);
      const count = readChunk(descriptor, chunk);
      if (count === 0) break;
      chunks.push(chunk.subarray(0, count));
      total += count;
    }
    return Buffer.concat(chunks);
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

/** Without a byte order mark, the zero bytes around the first ASCII characters give the encoding away. */
function wideEncodingOf(bytes: Buffer): string | null {
  const start = bytes.toString("hex", 0, 4);
  if (/^(?:fffe0000|0000feff|..000000|000000..)$/.test(start)) return "UTF-32";
  return /^(?:fffe|feff|..00..00|00..00..)/.test(start) ? "UTF-16" : null;
}

function firstBadByte(bytes: Buffer, lossyText: string): SettingsNotice {
  const mended = Buffer.from(lossyText);
  let offset = 0;
  while (offset < bytes.length && bytes[offset] === mended[offset]) offset++;
  // A broken sequence may begin like the replacement character does.
  offset = mended.lastIndexOf("\uFFFD", offset);
  const lines = bytes.toString("utf8", 0, offset).split("\n");
  const byte = bytes.toString("hex", offset, offset + 1).toUpperCase();
  return {
    message: `byte 0x${byte} is not valid UTF-8; the file seems to use a legacy code page such as Windows-1252, so save it as UTF-8`,
    line: lines.length,
    column: [...(lines.at(-1) ?? "")].length + 1,
  };
}
