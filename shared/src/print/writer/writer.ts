import type { FixityLookup } from "../../fixity/settings";
import type { Edition } from "../../editions/edition";
import type { Style } from "../../options/schema";
import type { Extensions } from "../../source/extensions";
import type { LineIndex } from "../../source/line-index";
import type { Context, Span, Type } from "../../syntax/tree";
import type { BracedBlocks } from "../mending";
import { type CommentPlacement, NO_COMMENTS } from "./comment-placement";
import { Output } from "./output";
import { fusesUnder } from "./touching";

export interface PrintSettings {
  readonly style: Style;
  readonly edition: Edition;
  readonly extensions: Extensions;
  readonly fixityOf: FixityLookup;
  readonly sourceType: "module" | "sig";
  /**
   * Fourmolu's own layout failed the safety check for this text. Rules that
   * can change a meaning give way to safe ones, at the cost of its bytes.
   */
  readonly mending: boolean;
  /** Null unless mending goes so far as to keep braces. */
  readonly bracedBlocks: BracedBlocks | null;
}

const UNICODE = {
  "::": "∷",
  "=>": "⇒",
  "->": "→",
  "<-": "←",
  forall: "∀",
  "*": "★",
  "%1 ->": "⊸",
  "-<": "⤙",
  ">-": "⤚",
  "-<<": "⤛",
  ">>-": "⤜",
  "(|": "⦇",
  "|)": "⦈",
  "[|": "⟦",
  "|]": "⟧",
};

const ASTRAL = /[\uDC00-\uDFFF]/;

/** The output together with what every construct inherits: the layout, braces mode and the open elements. */
export class Writer extends Output {
  readonly style: Style;
  readonly leadingCommas: boolean;
  readonly arrowNotation: boolean;
  comments: CommentPlacement = NO_COMMENTS;
  multiline = false;
  /** A block on one line is wrapped in braces. */
  braces = false;
  /** The column of the `{` if the innermost block has kept its braces, else -1. */
  semicolonLevel = -1;
  /** The contexts that were sorted, each with its new order. */
  readonly sortedContexts = new Map<Context, readonly Type[]>();

  private readonly unicode: boolean;
  private readonly columnLimit: number | null;
  private readonly lineOf: Int32Array;
  /** The start and end of each open element. */
  private readonly open: number[] = [];
  private readonly outerLayouts: boolean[] = [];

  constructor(
    readonly settings: PrintSettings,
    readonly source: LineIndex,
    hasAstralCharacters = ASTRAL.test(source.text),
  ) {
    super(settings.style.indentation, hasAstralCharacters, settings.edition);
    const { style, extensions } = settings;
    this.style = style;
    this.leadingCommas = style["comma-style"] === "leading";
    this.arrowNotation = extensions.has("Arrows");
    this.unicode = style.unicode === "always" || (style.unicode === "detect" && extensions.has("UnicodeSyntax"));
    this.columnLimit = style["column-limit"] === "none" ? null : style["column-limit"];
    this.lineOf = source.lineOfOffset;
    if (settings.mending) this.fuses = fusesUnder(extensions);
  }

  sameLine(first: number, second: number): boolean {
    return this.lineOf[first] === this.lineOf[second];
  }

  /** Unlike the layout, this ignores `column-limit`. */
  onOneLine(span: Span): boolean {
    return this.lineOf[span.start] === this.lineOf[span.end];
  }

  isMultiline(span: Span): boolean {
    return this.breaks(span.start, span.end);
  }

  /** Whether the layout from one offset to another is multi-line. */
  breaks(start: number, end: number): boolean {
    if (this.lineOf[start] !== this.lineOf[end]) return true;
    return this.columnLimit !== null && this.source.column(end) - this.source.column(start) > this.columnLimit;
  }

  /** Starts an element: prints the comments before it and switches to its layout. */
  enter({ start, end }: Span): void {
    if (start >= this.comments.quietBefore) this.comments.enter(start, end);
    this.open.push(start, end);
    this.outerLayouts.push(this.multiline);
    this.multiline = this.breaks(start, end);
  }

  /** Ends the innermost element, which takes the comments that follow it. */
  leave(): void {
    const { open, comments } = this;
    const end = open.pop() ?? 0;
    const start = open.pop() ?? 0;
    this.multiline = this.outerLayouts.pop() ?? false;
    if (start >= comments.quietBefore) comments.leave(start, end, open);
  }

  /** An element that is one atom, which is the most common thing to print. */
  atomElement(start: number, end: number, text: string): void {
    const { comments } = this;
    if (start >= comments.quietBefore) comments.enter(start, end);
    this.text(text);
    this.atomLine = this.lineOf[end] ?? 0;
    if (start >= comments.quietBefore) comments.leave(start, end, this.open);
  }

  element(element: Span, print: () => void): void {
    this.enter(element);
    print();
    this.leave();
  }

  /** The few keywords that comments can attach to. */
  keywordElement(start: number, text: string): void {
    this.enter({ start, end: start + text.length });
    this.text(text);
    this.leave();
  }

  /** An element of no width, which gives the comments around it something to attach to. */
  anchor(offset: number): void {
    this.keywordElement(offset, "");
  }

  /** Prints under the layout of a span that is not an element. */
  layoutOf(span: Span, print: () => void): void {
    this.withLayout(this.isMultiline(span), print);
  }

  withLayout(multiline: boolean, print: () => void): void {
    const outer = this.multiline;
    this.multiline = multiline;
    print();
    this.multiline = outer;
  }

  withBraces(braces: boolean, print: () => void): void {
    const outer = this.braces;
    this.braces = braces;
    print();
    this.braces = outer;
  }

  /** A name or literal, as opposed to fixed text. */
  atom(text: string): void {
    this.text(text);
    this.atomLine = this.lineOf[this.open[this.open.length - 1] ?? 0] ?? 0;
  }

  /** Text followed by a space; nothing if it is empty. */
  keyword(text: string): void {
    if (text === "") return;
    this.text(text);
    this.space();
  }

  /** A mark that must touch its operand. When mending, the comments between them go first. */
  prefix(mark: string, operand: Span): void {
    if (this.settings.mending) this.comments.printEarly(operand.start);
    this.text(mark);
  }

  spell(symbol: keyof typeof UNICODE): string {
    return this.unicode ? UNICODE[symbol] : symbol;
  }

  symbol(symbol: keyof typeof UNICODE): void {
    this.text(this.spell(symbol));
  }

  /** In most editions, `=` does not pass a comment that waits for the end of the line. */
  equals(): void {
    if (this.hasDeferredComments && !this.edition.equalsPassesComments) this.newline();
    this.text("=");
  }

  break(): void {
    if (this.multiline) this.newline();
    else this.space();
  }

  tightBreak(): void {
    if (this.multiline) this.newline();
  }

  /** A newline, and at once the blank lines that `newlines-between-decls` asks for beyond the first. */
  declarationGap(): void {
    this.newline();
    for (let extra = 1; extra < this.style["newlines-between-decls"]; extra++) this.hardNewline();
  }
}
