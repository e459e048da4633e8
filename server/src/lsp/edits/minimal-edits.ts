import type { TextEdit } from "vscode-languageserver-textdocument";
import type { LineIndex } from "../../../../shared/src/source/line-index";
import { characterDifferences } from "./character-differences";
import type { Difference } from "../../../../shared/src/source/difference";
import { lineDifferences } from "./line-differences";
import { rangeOf } from "./range";

const splitsSurrogatePair = (text: string, offset: number) => (text.codePointAt(offset - 1) ?? 0) > 0xffff;

/** Two astral characters can share one half, and an editor cannot replace the other half alone. */
function toWholeCharacters(before: string, { oldStart, oldEnd, newStart, newEnd }: Difference): Difference {
  const back = splitsSurrogatePair(before, oldStart) ? 1 : 0;
  const forth = splitsSurrogatePair(before, oldEnd) ? 1 : 0;
  return { oldStart: oldStart - back, oldEnd: oldEnd + forth, newStart: newStart - back, newEnd: newEnd + forth };
}

/** The small edits that turn a document into `after`. Both have LF line ends; the edits write `lineEnd`. */
export function minimalEdits(document: LineIndex, after: string, lineEnd: string): TextEdit[] {
  const before = document.text;
  if (before === after) return [];
  return lineDifferences(before, after)
    .flatMap((lines) => characterDifferences(before, after, lines))
    .map((difference) => {
      const { oldStart, oldEnd, newStart, newEnd } = toWholeCharacters(before, difference);
      return {
        range: rangeOf(document, oldStart, oldEnd),
        newText: after.slice(newStart, newEnd).replaceAll("\n", lineEnd),
      };
    });
}
