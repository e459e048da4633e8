import type { LineRange } from "../../request";
import { LineIndex } from "../../source/line-index";
import { firstFrom } from "../../syntax/spans";
import type { Span } from "../../syntax/tree";

export interface Edit extends Span {
  readonly text: string;
}

/** A text with some edits made, which knows where its parts came from. */
export class Rewritten {
  readonly text: string;
  /** Where each edit stands in the new text. */
  private readonly results: Span[] = [];

  /** The edits are in order and do not overlap. */
  constructor(
    private readonly written: string,
    private readonly edits: readonly Edit[],
  ) {
    let [text, done] = ["", 0];
    for (const edit of edits) {
      text += written.slice(done, edit.start);
      this.results.push({ start: text.length, end: (text += edit.text).length });
      done = edit.end;
    }
    this.text = text + written.slice(done);
  }

  readonly toWritten = (offset: number): number => translate(offset, this.results, this.edits, "start");

  /** The lines that have taken the place of these. */
  rangesFor(ranges: readonly LineRange[] | null): readonly LineRange[] | null {
    if (!ranges || this.edits.length === 0) return ranges;
    const [before, after] = [new LineIndex(this.written), new LineIndex(this.text)];
    return ranges
      .filter(({ start, end }) => start <= end)
      .map(({ start, end }) => ({
        start: after.line(translate(before.lineStart(Math.max(start, 1)), this.edits, this.results, "start")),
        end: after.line(translate(before.lineEnd(end), this.edits, this.results, "end")),
      }));
  }
}

/** An offset inside an edit goes to the given side of it. */
function translate(offset: number, from: readonly Span[], to: readonly Span[], side: keyof Span): number {
  const index = firstFrom(from, offset + 1) - 1;
  const [source, target] = [from[index], to[index]];
  if (!source || !target) return offset;
  if (offset >= source.end) return target.end + offset - source.end;
  return side === "start" ? target.start : Math.max(target.start, target.end - 1);
}
