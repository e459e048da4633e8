import { multilineStringLines, splitAtGaps } from "../../syntax/string-literals";
import type { StringLiteral } from "../../syntax/tree";
import type { Writer } from "../writer/writer";

export function writeString(w: Writer, { text, multiline }: StringLiteral): void {
  // Deleting a gap can join an escape to the digits after it.
  const gap = w.edition.keepsOneLineGaps || w.settings.mending ? "\\ \\" : "";
  if (multiline) return writeLines(w, multilineStringLines(text, gap));
  const pieces = splitAtGaps(text, w.edition.gapMayFollowBackslash);
  if (pieces.length === 1 || !w.multiline) return w.text(pieces.join(gap));
  writeLines(
    w,
    pieces.map((piece, index) => (index > 0 ? "\\" : "") + piece + (index < pieces.length - 1 ? "\\" : "")),
  );
}

function writeLines(w: Writer, lines: readonly string[]): void {
  w.aligned(() => {
    // A comment that waits for the end of the line would land inside the string.
    if (w.hasDeferredComments && lines.length > 1) w.newline();
    lines.forEach((line, index) => {
      if (index > 0) w.hardNewline();
      w.text(line);
    });
  });
}
