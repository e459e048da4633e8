export const TAB_STOP = 8;
const IRREGULAR_WIDTH = /[\t\uDC00-\uDFFF]/;

export function expandTabs(line: string): string {
  return line.split("\t").reduce((done, part) => done + " ".repeat(TAB_STOP - (done.length % TAB_STOP)) + part);
}

/** Maps UTF-16 offsets to GHC's positions: both from 1, columns in code points with tab stops. */
export class LineIndex {
  private readonly starts = [0];
  private lines: Int32Array | null = null;
  private searches = 0;
  /** Null while every column follows from its offset. */
  private columns: Int32Array | null | undefined;

  constructor(readonly text: string) {
    for (let feed = text.indexOf("\n"); feed >= 0; feed = text.indexOf("\n", feed + 1)) this.starts.push(feed + 1);
  }

  /** For callers to whom a search per look-up is too much. It takes four bytes for each offset. */
  get lineOfOffset(): Int32Array {
    if (this.lines) return this.lines;
    const { starts } = this;
    const lines = new Int32Array(this.text.length + 1);
    for (let line = 1; line <= starts.length; line++) lines.fill(line, starts[line - 1], starts[line]);
    return (this.lines = lines);
  }

  /** The text after the last line feed is a line too, even if it is empty. */
  get count(): number {
    return this.starts.length;
  }

  line(offset: number): number {
    const { lines, starts } = this;
    if (lines) return lines[offset] ?? starts.length;
    // By now the searches have cost as much as the table does.
    if (offset < 0 || ++this.searches > starts.length) return this.lineOfOffset[offset] ?? starts.length;
    let low = 1;
    let high = starts.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((starts[middle] ?? 0) <= offset) low = middle + 1;
      else high = middle;
    }
    return low;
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
