import { MAX_NESTING } from "../../../../shared/src/source/limits";
import { SourceError } from "../../../../shared/src/source/source-error";

/** `name: value`, with the value's lines joined by line feeds. Names are in lower case. */
export interface Field {
  readonly name: string;
  readonly value: string;
  readonly offset: number;
}

/** A stanza or a branch of a conditional: `name argument` and what it holds. */
export interface Section {
  readonly name: string;
  readonly argument: string;
  readonly items: readonly Item[];
  readonly offset: number;
}

export type Item = Field | Section;

const NAME = /[\w'\u00a1-\uffff][\w.'\u00a1-\uffff-]*/y;
const SPACES = /[ \t\u00a0]*/y;
const BLANK = /(?:[ \t\u00a0\n]+|--[^\n]*)*/y;
const LINE = /[^\n]*/y;
const LINE_WITHIN_BRACES = /[^\n{}]*/y;
const ARGUMENT = /(?:"[^"\n]*"|[\w.][\w.-]*|(?!--)[^\n{}:])*/y;

/** Splits a .cabal file with LF line ends into fields and sections, by layout or braces. Throws SourceError. */
export function readFields(text: string): Item[] {
  const reader = new FieldReader(text);
  const items = reader.items(-1, 0);
  if (reader.at < text.length) throw new SourceError("syntax", 'this "}" closes nothing', reader.at);
  return items;
}

class FieldReader {
  at = 0;
  /** The indentation of what `skipBlank` stopped at, or null if that does not start its line. */
  private indentation: number | null = null;
  private blankEnd = 0;

  constructor(private readonly text: string) {}

  /** Reads items for as long as they are indented deeper than `outer`, up to a closing brace. */
  items(outer: number, depth: number): Item[] {
    if (depth > MAX_NESTING) throw new SourceError("limit", `sections nest deeper than ${MAX_NESTING} levels`, this.at);
    const items: Item[] = [];
    while (this.skipBlank() && this.text[this.at] !== "}" && (this.indentation ?? Infinity) > outer) {
      items.push(this.item(depth));
    }
    return items;
  }

  private item(depth: number): Item {
    const { at: offset, indentation } = this;
    const name = this.take(NAME).toLowerCase();
    if (name === "") throw new SourceError("syntax", "expected the name of a field or a section", offset);
    this.take(SPACES);
    if (this.text[this.at] === ":") {
      this.at++;
      return { name, value: this.value(indentation), offset };
    }
    const argument = this.take(ARGUMENT).trim();
    if (this.text[this.at] === ":") throw new SourceError("syntax", "the name of a field must be one word", offset);
    this.skipBlank();
    const braced = this.text[this.at] === "{";
    const items = braced ? this.braced(() => this.items(-1, depth + 1)) : this.items(indentation ?? 0, depth + 1);
    return { name, argument, items, offset };
  }

  /** A field that does not start its line, as in `{ a: b }`, ends with the line or at a brace. */
  private value(indentation: number | null): string {
    const start = this.at;
    if (this.skipBlank() && this.text[this.at] === "{") {
      return this.braced(() => this.continuation(-1, LINE_WITHIN_BRACES).join("\n"));
    }
    this.at = start;
    if (indentation === null) return this.take(LINE_WITHIN_BRACES).trim();
    return [this.take(LINE), ...this.continuation(indentation, LINE)].join("\n").trim();
  }

  private continuation(outer: number, pattern: RegExp): string[] {
    const lines: string[] = [];
    while (this.skipBlank() && (this.indentation ?? Infinity) > outer) {
      const line = this.take(pattern);
      if (line === "") break;
      lines.push(line);
    }
    return lines;
  }

  private braced<T>(read: () => T): T {
    const opening = this.at++;
    const content = read();
    if (this.text[this.at++] !== "}") throw new SourceError("syntax", 'this "{" is not closed', opening);
    return content;
  }

  /** Moves past white space and comments, and tells whether anything is left. */
  private skipBlank(): boolean {
    const start = this.at;
    const blank = this.take(BLANK);
    const feed = blank.lastIndexOf("\n");
    // Asked twice at one place, it keeps its first answer.
    if (feed >= 0 || start === 0) this.indentation = blank.length - feed - 1;
    else if (start !== this.blankEnd) this.indentation = null;
    this.blankEnd = this.at;
    return this.at < this.text.length;
  }

  private take(pattern: RegExp): string {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.text)?.[0] ?? "";
    this.at += match.length;
    return match;
  }
}
