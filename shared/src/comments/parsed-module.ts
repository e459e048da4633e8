import type { Edition } from "../editions/edition";
import type { Extensions } from "../source/extensions";
import { lex, type Lexed } from "../source/lexer";
import { LineIndex } from "../source/line-index";
import type { HaskellParser } from "../syntax/parser";
import type { Module } from "../syntax/tree";
import { collectComments, type Comments } from "./collect";

/** What it takes to read a text as a module. */
export interface Reader {
  readonly parser: HaskellParser;
  readonly extensions: Extensions;
  /** Releases differ in which comments are Haddocks or file pragmas. */
  readonly edition: Edition;
  /** The text is taken from below a module's first import or declaration. */
  readonly belowCode?: boolean;
  readonly sourceType: "module" | "sig";
}

/** A tree with its docs attached, and everything around it. */
export interface ParsedModule {
  readonly source: LineIndex;
  readonly lexed: Lexed;
  readonly module: Module;
  readonly comments: Comments;
}

/** The bare tree, without docs. */
export function parseTree(
  { parser, extensions, sourceType }: Omit<Reader, "edition">,
  text: string,
  lexed = lex(text, extensions),
): Module {
  return parser.parse(text, lexed, extensions, sourceType);
}

export function parseModule(reader: Reader, text: string, lexed = lex(text, reader.extensions)): ParsedModule {
  const module = parseTree(reader, text, lexed);
  const source = new LineIndex(text);
  return { source, lexed, module, comments: collectComments(module, lexed.comments, source, reader) };
}
