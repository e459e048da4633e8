import type { Edition } from "../../editions/edition";
import type { Fuses } from "./touching";

/** The last comment, doc or finished statement. Blank lines are kept relative to it. */
export type Mark = "none" | "comment" | "doc" | "statement";

const LOW_SURROGATES = /[\uDC00-\uDFFF]/g;
const INDENTATIONS = Array.from({ length: 64 }, (_, level) => " ".repeat(level));

/** An unknown pragma is a comment, but the layout rule takes it for code. */
const isPragma = (comment = ""): boolean => comment.startsWith("{-#");

/** Text written once, left to right. Spaces and blank lines are owed rather than written, so that they collapse. */
export class Output {
  /** The column at which the next line's first text will stand. */
  level = 0;
  mark: Mark = "none";
  /** The input line on which the marked thing ends. */
  markLine = 0;
  /** The input line on which the element around this output line's last atom ends, or 0. */
  atomLine = 0;
  /** A line that would start at or left of this column starts a step right of it instead. */
  floor = -1;
  /** Something was written that Fourmolu gets wrong, so it has no bytes to match for this text. */
  rescued = false;
  /** If set, texts that would fuse are kept apart. */
  protected fuses: Fuses | null = null;

  private lastText = "";
  private written = "";
  private column = 0;
  private lineLevel = 0;
  private spaceOwed = false;
  private blankOwed = false;
  private started = false;
  private lineIsComment = false;
  private floorPending = false;
  private deferred: string[] = [];
  private deferredOnSameLine = false;

  constructor(
    readonly step: number,
    private readonly hasAstralCharacters: boolean,
    readonly edition: Edition,
  ) {}

  get result(): string {
    return this.written;
  }

  get hasDeferredComments(): boolean {
    return this.deferred.length > 0;
  }

  /** Where the next text would stand. */
  get nextColumn(): number {
    return this.column === 0 ? this.nextLineLevel : this.column + (this.spaceOwed ? 1 : 0);
  }

  private get nextLineLevel(): number {
    return this.clearOfFloor(this.level);
  }

  private clearOfFloor(level: number): number {
    return level > this.floor ? level : this.floor + Math.max(this.step, 1);
  }

  text(text: string): void {
    if (text === "") return;
    if (this.lineIsComment) this.leaveComment();
    if (this.column === 0) this.startLine(this.nextLineLevel);
    else if (this.spaceOwed || this.fuses?.(this.lastText, text)) this.writeSpace();
    this.lastText = text;
    if (this.floorPending) this.floor = this.column;
    this.floorPending = false;
    this.written += text;
    this.column += this.hasAstralCharacters ? text.replace(LOW_SURROGATES, "").length : text.length;
    if (this.deferred.length === 0) this.mark = "none";
  }

  space(): void {
    if (this.column > 0) this.spaceOwed = true;
  }

  /** Ends the line; a second one in a row owes a blank line. */
  newline(): void {
    if (this.deferred.length > 0) this.writeDeferred();
    else this.endLine();
  }

  /** A newline that never collapses, for blank lines that are part of a text. */
  hardNewline(): void {
    if (this.column > 0) this.newline();
    else this.written += "\n";
  }

  /** The line now ends in a `--` comment, so whatever comes next must start another. */
  closeLine(): void {
    this.lineIsComment = true;
  }

  /** The column of the next text becomes the floor. The caller restores it. */
  raiseFloor(): void {
    this.floorPending = true;
  }

  /** Holds comment lines back until the next newline. */
  defer(lines: readonly string[], sameLine: boolean): void {
    if (this.deferred.length === 0) this.deferredOnSameLine = sameLine;
    for (const line of lines) this.deferred.push(line);
  }

  setMark(mark: Mark, line: number): void {
    this.mark = mark;
    this.markLine = line;
  }

  /** Whether something that starts on this input line is separated from the mark by a blank line. */
  isSetApart(line: number): boolean {
    return this.mark === "doc" || (this.mark !== "none" && line > this.markLine + 1);
  }

  /** Above two columns a step (or always, in some editions), the level is first rounded to a multiple of the shift. */
  shift(columns: number): void {
    const { level } = this;
    const size = Math.abs(columns);
    const excess = (this.step > 2 || this.edition.roundsSmallShifts) && size > 0 ? level % size : 0;
    const rounded = columns < 0 && excess > 0 ? level - excess + size : level - excess;
    this.level = Math.max(0, rounded + columns);
  }

  shifted(columns: number, print: () => void): void {
    const { level } = this;
    this.shift(columns);
    print();
    this.level = level;
  }

  indented(print: () => void): void {
    const { level } = this;
    this.shift(this.step);
    print();
    this.level = level;
  }

  indentedIf(condition: boolean, print: () => void): void {
    if (condition) this.indented(print);
    else print();
  }

  /** Raises the level to the current column. The caller restores it. */
  align(): void {
    if (this.column > 0) this.level = Math.max(this.level, this.nextColumn);
  }

  aligned(print: () => void): void {
    const { level } = this;
    this.align();
    print();
    this.level = level;
  }

  alignedIf(condition: boolean, print: () => void): void {
    if (condition) this.aligned(print);
    else print();
  }

  /** The lines of a comment, below one another from here on. Being no code, they may stand left of the floor. */
  alignedLines(lines: readonly string[]): void {
    const { level, floor, deferred } = this;
    if (!isPragma(lines[0])) this.floor = -1;
    this.align();
    // Fourmolu writes the waiting comments into a block comment, and then refuses the result.
    const holdsBack = deferred.length > 0 && lines.length > 1 && lines[0]?.startsWith("{-") === true;
    this.rescued ||= holdsBack;
    lines.forEach((line, index) => {
      if (index > 0 && holdsBack) this.endLine();
      else if (index > 0) this.newline();
      this.text(line);
    });
    this.level = level;
    this.floor = floor;
  }

  /** Fourmolu goes on writing into the comment. */
  private leaveComment(): void {
    this.rescued = true;
    this.newline();
  }

  private startLine(level: number): void {
    if (this.blankOwed) this.written += "\n";
    if (level > 0) this.written += INDENTATIONS[level] ?? " ".repeat(level);
    this.column = this.lineLevel = level;
    this.blankOwed = false;
    this.started = true;
  }

  private writeSpace(): void {
    this.written += " ";
    this.column++;
    this.spaceOwed = false;
  }

  private endLine(): void {
    if (this.column > 0) this.written += "\n";
    else this.blankOwed = this.started;
    this.column = this.lineLevel = this.atomLine = 0;
    this.spaceOwed = this.lineIsComment = false;
  }

  private writeDeferred(): void {
    const { deferred, lineIsComment } = this;
    const level = Math.max(this.lineLevel, this.edition.deferredCommentsFollowLevel ? this.level : 0);
    this.deferred = [];
    if (!this.deferredOnSameLine || lineIsComment) this.endLine();
    // Directly below a `--` doc, a comment would become part of it.
    if (lineIsComment) this.endLine();
    for (const line of deferred) {
      if (line !== "") {
        if (this.column === 0) this.startLine(isPragma(line) ? this.clearOfFloor(level) : level);
        else this.writeSpace();
        this.written += line;
        this.column += line.length;
      }
      this.endLine();
    }
  }
}
