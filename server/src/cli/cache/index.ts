/** The cache on disk of texts that are known to be formatted already. */
import { createHash } from "node:crypto";
import path from "node:path";
import type { Formatter } from "../../../../shared/src/formatter";
import type { FormatRequest } from "../../../../shared/src/request";
import { buildId } from "../../build-id";
import { cacheFolder } from "../../cache-folder";
import { KEY_BYTES, KeyTable } from "./key-table";

const LONG_FIELD = 1000;

/** The files of a package share their style and their list of modules, which is far longer than the rest. */
const digests = new WeakMap<object, string>();

function abridged(value: unknown): unknown {
  if (typeof value !== "object" || value === null) return value;
  const known = digests.get(value);
  if (known !== undefined) return known;
  const text = JSON.stringify(value);
  const digest = text.length < LONG_FIELD ? text : createHash("sha256").update(text).digest("hex");
  digests.set(value, digest);
  return digest;
}

/** The request is hashed whole, so a setting that is added to it is covered unasked. The engine decides what a letter is. */
export function keyOf(build: string, request: FormatRequest, text: string): Buffer {
  const fields = Object.entries(request).map(([name, value]) => [name, abridged(value)]);
  const settings = JSON.stringify([build, process.versions.unicode, fields]);
  return createHash("sha256").update(settings).update(text).digest().subarray(0, KEY_BYTES);
}

/** The same formatter, which skips the texts that it has found formatted before. */
export function withCache(formatter: Formatter): Formatter {
  const folder = cacheFolder();
  const build = buildId;
  const table = folder !== null && build !== null ? KeyTable.open(path.join(folder, "formatted")) : null;
  if (table === null || build === null) return formatter;
  return {
    ...formatter,
    format(text, request) {
      const key = keyOf(build, request, text);
      if (table.has(key)) return { ok: true, text, warnings: [], skipped: [] };
      const result = formatter.format(text, request);
      // A text with something to report is formatted each time, so that it is reported each time.
      if (
        result.ok &&
        result.text === text &&
        [result.warnings, result.skipped, result.notes ?? []].flat().length === 0
      )
        table.add(key);
      return result;
    },
  };
}
