import { writtenLines } from "../../comments/normalise";
import type { Style } from "../../options/schema";
import { directiveWords } from "../../source/raw-lines";
import type { Doc } from "../../syntax/tree";
import type { Writer } from "./writer";

export type HaddockStyle = Style["haddock-style"];

/** How a Haddock comes out. */
export interface DocForm {
  /** The lines are the input's own, with their `--` or brackets. Otherwise they are bare text. */
  readonly asWritten: boolean;
  /** Between `{-` and `-}`, so that code may follow on its last line. */
  readonly block: boolean;
  readonly lines: readonly string[];
}

export function formOf(w: Writer, doc: Doc, marker: string, style: HaddockStyle): DocForm {
  const written = style === "auto" ? writtenForm(w, doc, marker) : null;
  if (written) return written;
  if (style === "single-line" || style === "auto") return { asWritten: false, block: false, lines: doc.lines };
  const lines = w.edition.escapesDocBraces ? doc.lines.map(escapeBraces) : doc.lines;
  const mayBeBlock = w.edition.indentedDocsBecomeBlocks || w.source.column(doc.startAt) === 1;
  const block = mayBeBlock && lines.length > 1 && nestsProperly(lines) && !readsAsDirective(w, lines);
  return { asWritten: false, block, lines };
}

/**
 * Null if the doc was written with another marker. Text that touches its marker moves one column right:
 *
 *     -- |one      -- | one
 *     --two        -- two
 */
function writtenForm(w: Writer, doc: Doc, marker: string): DocForm | null {
  const [first, ...later] = writtenLines({ start: doc.startAt, end: doc.endAt }, w.source);
  const opener = /^(?:--|\{-) ?/.exec(first)?.[0] ?? "";
  if (marker !== doc.marker || !first.startsWith(marker, opener.length)) return null;
  const text = first.slice(opener.length + marker.length);
  const touches = !marker.startsWith("$") && text !== "" && !text.startsWith(" ");
  const pad = (line: string): string => line.replace(/^(?:--|\{-)?/, "$& ").trimEnd();
  const lines = touches ? [`${opener}${marker} ${text}`, ...later.map(pad)] : [first, ...later];
  return { asWritten: true, block: opener.startsWith("{"), lines };
}

function escapeBraces(line: string): string {
  return line.replaceAll("{-", "{\\-").replaceAll("-}", "-\\}");
}

/** Without its `--`, a line such as `#include <a.h>` would be obeyed by the preprocessor. */
function readsAsDirective(w: Writer, lines: readonly string[]): boolean {
  return (
    w.level === 0 && w.settings.extensions.has("CPP") && directiveWords(lines.slice(1)).some((word) => word !== null)
  );
}

/** A block with a stray `{-` or `-}` would end in the wrong place. */
function nestsProperly(lines: readonly string[]): boolean {
  let depth = 0;
  for (const [brace] of lines.join("\n").matchAll(/\{-|-\}/g)) {
    depth += brace === "{-" ? 1 : -1;
    if (depth < 0) return false;
  }
  return depth === 0;
}
