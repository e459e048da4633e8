import { printDeclaration } from "../print/constructs/declaration";
import { printHeader } from "../print/module/header";
import { printImport } from "../print/module/imports";
import { NO_COMMENTS } from "../print/writer/comment-placement";
import { type PrintSettings, Writer } from "../print/writer/writer";
import type { LineIndex } from "../source/line-index";
import { cover, firstFrom } from "../syntax/spans";
import type { Span } from "../syntax/tree";
import type { Excerpt } from "./excerpt";

/** A printed line of code. Its span is that of the source from its first element to its last. */
export interface Line extends Span {
  readonly indentation: number;
  /** Without a comment at its end. */
  readonly width: number;
  readonly longestWord: number;
  /** The source offset that is printed at the limit. */
  readonly limitAt: number;
  /** The columns after the word that crosses the limit: those that a break could bring into view. */
  readonly hidden: number;
}

/** The printer's own writer, which here notes how wide each line comes out. It prints no ordinary comments. */
export class Ruler extends Writer {
  private readonly blockComments: readonly Span[];
  private lines: Line[] = [];
  private readonly ends: number[] = [];
  /** How far the printer has come in the source. */
  private reached = 0;
  private entered = false;
  private start = -1;
  private indentation = -1;
  private width = 0;
  private longestWord = 0;
  private limitAt = 0;
  private visibleTo = -1;
  private insideQuote = false;

  constructor(
    settings: PrintSettings,
    source: LineIndex,
    comments: readonly (Span & { readonly block: boolean })[],
    readonly limit: number,
  ) {
    super(settings, source);
    this.blockComments = comments.filter(({ block }) => block);
    // A comment after `then` or `else` keeps a block from hanging, which indents all of it.
    const between = (start: number, end: number): Span | null => {
      const inside = comments.slice(firstFrom(comments, start), firstFrom(comments, end));
      return inside.length > 0 ? cover(inside) : null;
    };
    this.comments = { ...NO_COMMENTS, between };
  }

  measure({ header, imports, declarations }: Excerpt): Line[] {
    this.lines = [];
    if (header) printHeader(this, { ...header, doc: null });
    for (const declaration of imports) printImport(this, declaration, "written");
    for (const declaration of declarations) {
      printDeclaration(this, declaration, "top");
      this.newline();
    }
    return this.lines;
  }

  override enter(span: Span): void {
    super.enter(span);
    this.ends.push(span.end);
    this.reached = span.start;
    this.entered = true;
  }

  override leave(): void {
    super.leave();
    // In older editions, some elements end before their contents do.
    this.reached = Math.max(this.reached, this.ends.pop() ?? 0);
    this.entered = false;
  }

  override atomElement(start: number, end: number, text: string): void {
    this.reached = start;
    this.entered = true;
    super.atomElement(start, end, text);
    this.reached = end;
  }

  override text(text: string): void {
    if (text === "") return;
    const before = this.nextColumn;
    super.text(text);
    if (this.insideQuote) return;
    if (this.indentation < 0) this.indentation = before;
    if (this.entered && this.start < 0) this.start = this.limitAt = this.reached;
    if (this.entered && before <= this.limit) this.limitAt = this.reached + this.limit - before;
    this.entered = false;
    // The later lines of a quasi-quote are its own text.
    const feed = text.indexOf("\n");
    this.width = feed < 0 ? this.nextColumn : before + feed;
    this.longestWord = Math.max(this.longestWord, this.width - before);
    if (this.visibleTo < 0 && this.width > this.limit) this.visibleTo = before < this.limit ? this.width : before;
    if (feed >= 0) this.endMeasuredLine();
    this.insideQuote = feed >= 0;
  }

  override newline(): void {
    super.newline();
    this.endMeasuredLine();
    this.insideQuote = false;
  }

  /** A line on which no element ends, such as a closing bracket or a Haddock, is of no interest. */
  private endMeasuredLine(): void {
    const { start, reached: end, indentation, longestWord, limitAt } = this;
    if (start >= 0 && end > start) {
      const comments = this.widthOfComments(start, end);
      const hidden = this.visibleTo < 0 ? 0 : this.width - this.visibleTo;
      this.lines.push({ start, end, indentation, width: this.width + comments, longestWord, limitAt, hidden });
    }
    this.start = this.indentation = this.visibleTo = -1;
    this.longestWord = 0;
  }

  /** Comments between the words of a line take room in it. */
  private widthOfComments(start: number, end: number): number {
    const { blockComments } = this;
    if (blockComments.length === 0) return 0;
    return blockComments
      .slice(firstFrom(blockComments, start), firstFrom(blockComments, end))
      .reduce((sum, comment) => sum + comment.end - comment.start + 1, 0);
  }
}
