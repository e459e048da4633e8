import type { FixityLookup } from "../../fixity/settings";
import type { Edition } from "../../options/editions";
import type { Style } from "../../options/schema";
import type { Extensions } from "../../source/extensions";
import type { LineIndex } from "../../source/line-index";
import type { Span } from "../../syntax/tree";
import { type CommentPlacement, NO_COMMENTS } from "./comment-placement";
import { Output } from "./output";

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
  readonly edition: Edition;
  readonly leadingCommas: boolean;
  comments: CommentPlacement = NO_COMMENTS;
  multiline = false;
  /** A block on one line is wrapped in braces. */
  braces = false;

  private readonly unicode: boolean;
  private readonly columnLimit: number;
  private readonly open: Span[] = [];
  private readonly outerLayouts: boolean[] = [];

  constructor(
    readonly settings: PrintSettings,
    readonly source: LineIndex,
    hasAstralCharacters = ASTRAL.test(source.text),
  ) {
    super(settings.style.indentation, hasAstralCharacters);
    const { style, edition, extensions } = settings;
    this.style = style;
    this.edition = edition;
    this.leadingCommas = style["comma-style"] === "leading";
    this.unicode = style.unicode === "always" || (style.unicode === "detect" && extensions.has("UnicodeSyntax"));
    this.columnLimit = style["column-limit"] === "none" ? Infinity : style["column-limit"];
  }

  sameLine(first: number, second: number): boolean {
    return this.source.line(first) === this.source.line(second);
  }

  /** Unlike the layout, this ignores `column-limit`. */
  onOneLine(span: Span): boolean {
    return this.sameLine(span.start, span.end);
  }

  isMultiline(span: Span): boolean {
    if (!this.onOneLine(span)) return true;
    return (
      this.columnLimit !== Infinity && this.source.column(span.end) - this.source.column(span.start) > this.columnLimit
    );
  }

  /** Starts an element: prints the comments before it and switches to its layout. */
  enter(element: Span): void {
    this.comments.enter(element);
    this.open.push(element);
    this.outerLayouts.push(this.multiline);
    this.multiline = this.isMultiline(element);
  }

  /** Ends the innermost element, which takes the comments that follow it. */
  leave(): void {
    const element = this.open.pop();
    this.multiline = this.outerLayouts.pop() ?? false;
    if (element) this.comments.leave(element, this.open);
  }

  element(element: Span, print: () => void): void {
    this.enter(element);
    print();
    this.leave();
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
    this.atomLine = this.source.line(this.open[this.open.length - 1]?.end ?? 0);
  }

  /** Text followed by a space; nothing if it is empty. */
  keyword(text: string): void {
    if (text === "") return;
    this.text(text);
    this.space();
  }

  /** A mark that must touch its operand. When mending, the comments between them go first. */
  prefix(mark: string, operand: Span): void {
    if (this.settings.mending) this.comments.enter(operand);
    this.text(mark);
  }

  /** When mending, prints the comments before an item of a block so that none of them shares its line. */
  clearComments(item: Span): void {
    if (!this.settings.mending || !this.comments.between(0, item.start)) return;
    this.comments.enter(item);
    this.finishLine();
  }

  spell(symbol: keyof typeof UNICODE): string {
    return this.unicode ? UNICODE[symbol] : symbol;
  }

  symbol(symbol: keyof typeof UNICODE): void {
    this.text(this.spell(symbol));
  }

  /** `=` never passes a comment that waits for the end of the line. */
  equals(): void {
    if (this.hasDeferredComments) this.newline();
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
