import { Token } from "../../source/lexer";
import { MAX_NESTING } from "../../source/limits";
import { refuse, tooDeep, unexpected } from "../errors";
import type { FlatTree } from "../flat-tree";
import { Rule, type Kind } from "../rules";

/** Reads a run of sibling nodes from left to right. */
export class Cursor {
  /** Of the node under the cursor. */
  kind: Kind;
  /** The end of the last node passed. */
  end: number;

  constructor(
    readonly tree: FlatTree,
    private node: number,
    private readonly stop: number,
  ) {
    this.kind = node < stop ? (tree.kinds[node] ?? 0) : Rule.End;
    this.end = tree.starts[node] ?? 0;
  }

  /** Of the node under the cursor. */
  get start(): number {
    return this.tree.starts[this.node] ?? 0;
  }

  /** Of the node under the cursor. */
  get text(): string {
    return this.tree.text.slice(this.start, this.tree.ends[this.node]);
  }

  get kindAfter(): Kind {
    const next = this.tree.nexts[this.node] ?? 0;
    return this.node < this.stop && next < this.stop ? (this.tree.kinds[next] ?? 0) : Rule.End;
  }

  /** Of the node's first descendants, from 1. */
  kindInside(descendant: number): Kind {
    const node = this.node + descendant;
    return node < (this.tree.nexts[this.node] ?? 0) ? (this.tree.kinds[node] ?? 0) : Rule.End;
  }

  at(kind: Kind): boolean {
    return this.kind === kind;
  }

  /** At a word that is special only here, and that the lexer therefore took for a variable. */
  atWord(word: string): boolean {
    return this.kind === Token.Variable && this.text === word;
  }

  skip(): void {
    const { tree, node } = this;
    this.end = tree.ends[node] ?? 0;
    this.node = tree.nexts[node] ?? 0;
    this.kind = this.node < this.stop ? (tree.kinds[this.node] ?? 0) : Rule.End;
  }

  /** Passes the node and gives its text. */
  take(): string {
    const { text } = this;
    this.skip();
    return text;
  }

  accept(kind: Kind): boolean {
    if (this.kind !== kind) return false;
    this.skip();
    return true;
  }

  acceptWord<Word extends string>(...words: Word[]): Word | "" {
    const word = words.find((candidate) => this.atWord(candidate));
    if (word !== undefined) this.skip();
    return word ?? "";
  }

  expect(kind: Kind, expected: string): void {
    if (!this.accept(kind)) this.fail(expected);
  }

  /** Passes the node and gives a cursor over its children. */
  enter(): Cursor {
    const { node } = this;
    this.skip();
    return new Cursor(this.tree, node + 1, this.node);
  }

  /** Passes a term, all of which `read` must take. */
  term<T>(read: (term: Cursor) => T): T {
    if (this.kind !== Rule.Term) this.fail();
    return this.enter().whole(read);
  }

  whole<T>(read: (cursor: Cursor) => T): T {
    const result = read(this);
    this.finish();
    return result;
  }

  finish(): void {
    if (this.kind !== Rule.End) this.fail();
  }

  /** For looking ahead. */
  fork(): Cursor {
    return new Cursor(this.tree, this.node, this.stop);
  }

  /** Passes everything before a fork's position and gives a cursor over it. */
  upTo(fork: Cursor): Cursor {
    const part = new Cursor(this.tree, this.node, fork.node);
    while (this.node < fork.node) this.skip();
    return part;
  }

  /** Which of two kinds comes first in the rest of the run, or `End`. */
  firstOf(one: Kind, other: Kind = one): Kind {
    const { kinds, nexts } = this.tree;
    for (let node = this.node; node < this.stop; node = nexts[node] ?? this.stop) {
      const kind: Kind = kinds[node] ?? 0;
      if (kind === one || kind === other) return kind;
    }
    return Rule.End;
  }

  require(extension: string, what: string): void {
    if (!this.tree.extensions.has(extension)) refuse(this, `${what} needs the extension ${extension}`);
  }

  /** For nodes that wrap each other without brackets, as in `r.a.b.c`. */
  limitNesting(depth: number): void {
    if (depth > MAX_NESTING) throw tooDeep(this.start);
  }

  fail(expected = ""): never {
    if (this.kind === Rule.End) throw unexpected(this.tree, this.end, false, expected);
    throw unexpected(this.tree, this.start, this.kind === Token.Semicolon && this.text === "", expected);
  }
}
