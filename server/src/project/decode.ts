/** The one place where files become text. Each function takes what `FileSystem.read` gives. */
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

const utf8 = new TextDecoder("utf-8", { ignoreBOM: true });

export function unreadable(message: string): TextFile {
  return { ok: false, error: { message, line: 1, column: 1 } };
}

/** Keeps a byte order mark. */
export function decodeText(bytes: Uint8Array | string): TextFile {
  if (typeof bytes === "string") return unreadable(`cannot read the file: ${bytes}`);
  if (bytes.length > MAX_SOURCE_BYTES) {
    return unreadable(`the file is larger than the limit of ${MAX_SOURCE_BYTES / 2 ** 20} MB`);
  }
  const wide = wideEncodingOf(bytes);
  if (wide) return unreadable(`the file is encoded as ${wide}; save it as UTF-8`);
  const text = utf8.decode(bytes);
  const error = text.includes("\uFFFD") ? firstBadByte(bytes, text) : null;
  return error ? { ok: false, error, lossyText: text } : { ok: true, text };
}

/** Like libyaml, this also takes UTF-16 after a byte order mark. */
export function decodeYaml(bytes: Uint8Array | string): TextFile {
  if (typeof bytes === "string" || bytes.length > MAX_SOURCE_BYTES) return decodeText(bytes);
  const order = hexOf(bytes.subarray(0, 2));
  if (wideEncodingOf(bytes) !== "UTF-16" || (order !== "fffe" && order !== "feff")) return decodeText(bytes);
  if (bytes.length % 2 !== 0) return unreadable("the file begins as UTF-16, but ends in half a character");
  const littleEndian = order === "fffe" ? bytes : bytes.map((_, index) => bytes[index ^ 1] ?? 0);
  return { ok: true, text: new TextDecoder("utf-16le").decode(littleEndian) };
}

const hexOf = (bytes: Uint8Array) => Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");

/** Without a byte order mark, the zero bytes around the first ASCII characters give the encoding away. */
function wideEncodingOf(bytes: Uint8Array): string | null {
  const [first = 1, second = 1] = bytes;
  if (first !== 0 && first < 0xfe && second !== 0) return null;
  const start = hexOf(bytes.subarray(0, 4));
  if (/^(?:fffe0000|0000feff|..000000|000000..)$/.test(start)) return "UTF-32";
  return /^(?:fffe|feff|..00..00|00..00..)/.test(start) ? "UTF-16" : null;
}

/** Null if each replacement character of the text was one in the file. */
function firstBadByte(bytes: Uint8Array, lossyText: string): SettingsNotice | null {
  const mended = new TextEncoder().encode(lossyText);
  let offset = mended.findIndex((byte, index) => byte !== bytes[index]);
  if (offset < 0) return null;
  // A broken sequence may begin like the replacement character does, which is EF BF BD.
  offset = mended.lastIndexOf(0xef, offset);
  const lines = utf8.decode(bytes.subarray(0, offset)).split("\n");
  const byte = hexOf(bytes.subarray(offset, offset + 1)).toUpperCase();
  return {
    message: `byte 0x${byte} is not valid UTF-8; the file seems to use a legacy code page such as Windows-1252, so save it as UTF-8`,
    line: lines.length,
    column: [...(lines.at(-1) ?? "")].length + 1,
  };
}
