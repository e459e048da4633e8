import type { Range } from "vscode-languageserver-textdocument";
import type { Formatter } from "../../../../shared/src/formatter";
import type { Notice } from "../../../../shared/src/result";
import { LineIndex } from "../../../../shared/src/source/line-index";
import { minimalEdits } from "../edits/minimal-edits";
import { rangeOf } from "../edits/range";
import { failure, type Finding, type Job, type Outcome } from "./job";

function wordAt(document: LineIndex, offset: number): Range {
  const word = /\S*/y;
  word.lastIndex = offset;
  const length = word.exec(document.text)?.[0].length ?? 0;
  return rangeOf(document, offset, offset + length);
}

export function runJob(formatter: Formatter, { text, request }: Job): Outcome {
  // Lines and columns are the same with either line end, so edits made for this copy fit the real document.
  const source = text.replaceAll("\r\n", "\n");
  const document = new LineIndex(source);
  const carriageReturns = text.length - source.length;
  const lineEnd = carriageReturns > 0 && 2 * carriageReturns >= document.count - 1 ? "\r\n" : "\n";

  // Editors disagree on whether this ends a line, so an edit after it could land in the wrong place.
  const stray = source.indexOf("\r");
  if (stray >= 0)
    return failure("A carriage return without a line feed. Remove it to format.", wordAt(document, stray));

  const locate = ({ message, offset }: Notice): Finding => ({ message, range: wordAt(document, offset) });
  const result = formatter.format(source, request);
  if (!result.ok) return failure(result.error.message, wordAt(document, result.error.offset));
  return {
    edits: minimalEdits(document, result.text, lineEnd),
    errors: result.skipped.map(locate),
    warnings: result.warnings.map(locate),
  };
}
