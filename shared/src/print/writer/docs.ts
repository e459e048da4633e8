import type { Style } from "../../options/schema";
import { directiveWords } from "../../source/raw-lines";
import type { Doc } from "../../syntax/tree";
import type { Writer } from "./writer";

/** Prints a Haddock, without ending its last line. All Haddocks go through here. */
export function printDoc(
  w: Writer,
  doc: Doc,
  marker: string,
  style: Style["haddock-style"] = w.style["haddock-style"],
): void {
  if (w.mark === "comment" || w.mark === "doc") w.newline();
  const escapes = w.edition.escapesDocBraces && style !== "single-line";
  const lines = escapes ? doc.lines.map(escapeBraces) : doc.lines;
  if (style === "single-line" || lines.length <= 1 || !nestsProperly(lines) || readsAsDirective(w, lines))
    printDocLines(w, marker, lines);
  else printAsBlock(w, style === "multi-line-compact" && marker === "|" ? "{-|" : `{- ${marker}`, lines);
  w.setMark("doc", w.source.line(doc.endAt));
}

/** A `|` doc on lines of its own, above what it documents. */
export function printDocAbove(w: Writer, doc: Doc | null): void {
  if (!doc) return;
  printDoc(w, doc, "|");
  w.newline();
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

export function printDocLines(w: Writer, marker: string, lines: readonly string[]): void {
  w.keyword(`-- ${marker}`);
  lines.forEach((line, index) => {
    if (index > 0) {
      w.newline();
      w.keyword("--");
    }
    w.text(line);
  });
  w.closeLine();
}

function printAsBlock(w: Writer, opener: string, lines: readonly string[]): void {
  w.keyword(opener);
  lines.forEach((line, index) => {
    if (index > 0) w.hardNewline();
    const indentation = line.length - line.trimStart().length;
    w.text(line.slice(Math.min(indentation, w.level)));
  });
  w.newline();
  w.text("-}");
}
