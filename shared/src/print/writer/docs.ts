import type { Doc } from "../../syntax/tree";
import { walk } from "../../syntax/walk";
import { formOf, type HaddockStyle } from "./doc-forms";
import type { Writer } from "./writer";

/** Prints a Haddock, without ending its last line. All Haddocks go through here. */
export function printDoc(w: Writer, doc: Doc, marker: string, style: HaddockStyle = w.style["haddock-style"]): void {
  if (w.mark === "comment" || w.mark === "doc") w.newline();
  const { asWritten, block, lines } = formOf(w, doc, marker, style);
  if (asWritten) printAsWritten(w, lines, block);
  else if (!block) printDocLines(w, marker, lines);
  else printAsBlock(w, style === "multi-line-compact" && marker === "|" ? "{-|" : `{- ${marker}`, lines);
  w.setMark("doc", w.source.line(doc.endAt));
}

/** A `|` doc on lines of its own, above what it documents. */
export function printDocAbove(w: Writer, doc: Doc | null): void {
  if (!doc) return;
  printDoc(w, doc, "|");
  w.newline();
}

/** A `|` doc before a field or a type, which in a single-line layout may follow its `-}`. */
export function printDocBefore(w: Writer, doc: Doc | null, multiline: boolean): void {
  if (!doc) return;
  printDoc(w, doc, "|");
  if (multiline || !w.edition.docFormDecidesLayout || isLineDoc(w, doc)) w.newline();
  else w.space();
}

function isLineDoc(w: Writer, doc: Doc): boolean {
  return !formOf(w, doc, "|", w.style["haddock-style"]).block;
}

/** Whether a doc keeps what it stands in from being on one line. */
export function needsOwnLines(w: Writer, doc: Doc): boolean {
  return !w.edition.docFormDecidesLayout || isLineDoc(w, doc);
}

/** Whether a doc anywhere in some syntax makes the layout around that syntax multi-line. */
export function isBrokenByDoc(w: Writer, syntax: object): boolean {
  if (!w.edition.docFormDecidesLayout) return false;
  let found = false;
  walk(syntax, (node) => {
    const { doc } = node as { doc?: Doc | null };
    if (doc) found ||= isLineDoc(w, doc);
    return !found;
  });
  return found;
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

function printAsWritten(w: Writer, lines: readonly string[], block: boolean): void {
  w.alignedLines(lines);
  if (!block) w.closeLine();
}

function printAsBlock(w: Writer, opener: string, lines: readonly string[]): void {
  const { level, floor } = w;
  w.keyword(opener);
  if (!w.edition.indentedDocsBecomeBlocks) [w.level, w.floor] = [0, -1];
  lines.forEach((line, index) => {
    if (index > 0) w.hardNewline();
    const indentation = line.length - line.trimStart().length;
    w.text(line.slice(Math.min(indentation, w.level)));
  });
  [w.level, w.floor] = [level, floor];
  w.newline();
  w.text("-}");
}
