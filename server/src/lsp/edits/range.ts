import type { Position, Range } from "vscode-languageserver-textdocument";
import type { LineIndex } from "../../../../shared/src/source/line-index";

/** As `TextDocument.positionAt` would give it, which takes several times as long to index a fresh text. */
export function rangeOf(source: LineIndex, start: number, end: number): Range {
  const positionOf = (offset: number): Position => {
    const line = source.line(offset);
    return { line: line - 1, character: offset - source.lineStart(line) };
  };
  return { start: positionOf(start), end: positionOf(end) };
}
