import { LineIndex } from "../source/line-index";

/**
 * A text as the printer sees it once lines start at some further offsets. No offset or column moves, so the tree and
 * the comments of the real text still apply, and nothing is parsed again.
 */
export class BrokenSource extends LineIndex {
  override readonly text: string;

  constructor(
    private readonly real: LineIndex,
    breaks: readonly number[],
  ) {
    super(withLineFeeds(real.text, breaks));
    this.text = real.text;
  }

  override column(offset: number): number {
    return this.real.column(offset);
  }
}

/** Each feed takes the place of the character before a break. */
function withLineFeeds(text: string, breaks: readonly number[]): string {
  const starts = [0, ...new Set(breaks.toSorted((left, right) => left - right))];
  return starts.map((start, index) => text.slice(start, (starts[index + 1] ?? text.length + 1) - 1)).join("\n");
}

/** Takes breaks on and off in the time of one line. Its line numbers can only be compared for equality. */
export class TrialSource extends BrokenSource {
  constructor(real: LineIndex) {
    super(real, []);
  }

  /** `breaks` ascend. */
  add(breaks: readonly number[]): void {
    for (const offset of breaks.toReversed()) this.renumber(offset, -offset);
  }

  remove(breaks: readonly number[]): void {
    for (const offset of breaks) this.renumber(offset, this.line(offset - 1));
  }

  private renumber(from: number, line: number): void {
    const { lineOfOffset } = this;
    const old = lineOfOffset[from];
    for (let offset = from; lineOfOffset[offset] === old; offset++) lineOfOffset[offset] = line;
  }
}
