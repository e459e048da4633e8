export const TAB_STOP = 8;
const IRREGULAR_WIDTH = /[\t\uDC00-\uDFFF]/;

export function expandTabs(line: string): string {
  return line.split("\t").reduce((done, part) => done + " ".repeat(TAB_STOP - (done.length % TAB_STOP)) + part);
}

/** Maps UTF-16 offsets to GHC's positions, in constant time: both from 1, columns in code points with tab stops. */
export class LineIndex {
  /** For callers to whom a call per look-up is too much. */
  readonly lineOfOffset: Int32Array;
  private readonly starts: number[] = [];
  /** Null while every column follows from its offset. */
  private columns: Int32Array | null | undefined;

  constructor(readonly text: string) {
    this.lineOfOffset = new Int32Array(text.length + 1);
    for (let start = 0; start <= text.length;) {
      const feed = text.indexOf("\n", start);
      const next = (feed < 0 ? text.length : feed) + 1;
      this.lineOfOffset.fill(this.starts.push(start), start, next);
      start = next;
    }
  }

  /** The text after the last line feed is a line too, even if it is empty. */
  get count(): number {
    return this.starts.length;
  }

  line(offset: number): number {
    return this.lineOfOffset[offset] ?? this.count;
  }

  column(offset: number): number {
    if (this.columns === undefined) this.columns = IRREGULAR_WIDTH.test(this.text) ? this.measureColumns() : null;
    return this.columns?.[offset] ?? offset - this.lineStart(this.line(offset)) + 1;
  }

  /** The end of the text for a line past the last. */
  lineStart(line: number): number {
    return this.starts[line - 1] ?? this.text.length;
  }

  /** The offset of the line's line feed, or the end of the text. */
  lineEnd(line: number): number {
    return (this.starts[line] ?? this.text.length + 1) - 1;
  }

  lineText(line: number): string {
    return this.text.slice(this.lineStart(line), this.lineEnd(line));
  }

  private measureColumns(): Int32Array {
    const columns = new Int32Array(this.text.length + 1);
    let column = 1;
    for (let offset = 0; offset <= this.text.length; offset++) {
      columns[offset] = column;
      const code = this.text.charCodeAt(offset);
      if (code === 0x0a) column = 1;
      else if (code === 0x09) column += TAB_STOP - ((column - 1) % TAB_STOP);
      else if (code < 0xdc00 || code > 0xdfff) column++;
    }
    return columns;
  }
}
