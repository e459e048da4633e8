import { parseTree } from "../../comments/parsed-module";
import type { Extensions } from "../../source/extensions";
import { lexTolerantly } from "../../source/lexer";
import { LineIndex } from "../../source/line-index";
import { blankLines, directiveWords, splitLines } from "../../source/raw-lines";
import { attempt, SourceError } from "../../source/source-error";
import type { Module } from "../../syntax/tree";
import { findTreeDifference } from "../../verify/same-tree";
import type { FileContext } from "../common/context";

/** A text, and the extensions to read it with. */
export type Read = readonly [text: string, extensions: Extensions];

/** Whether the second parses to the same tree as the first. If the first does not parse, its error. */
export function haveSameTree(context: FileContext, first: Read, second: Read): boolean | SourceError {
  const before = treeOf(context, first);
  if (before instanceof SourceError) return before;
  const after = treeOf(context, second);
  return !(after instanceof SourceError) && findTreeDifference(before, after) === null;
}

function treeOf(context: FileContext, [text, extensions]: Read): Module | SourceError {
  return attempt(() => parseTree({ ...context, extensions }, withoutDirectives(text, extensions)));
}

/** The tokens that a text has under its extensions, but not under the others: the dot of `spot.east`, or `1#`. */
export function contestedTokens([written, extensions]: Read, others: Extensions): { text: string; line: number }[] {
  const text = withoutDirectives(written, extensions);
  const tokensUnder = (reading: Extensions) => {
    const { count, types, starts, ends } = lexTolerantly(text, reading).lexed.tokens;
    return Array.from({ length: count }, (_, index) => {
      const [start = 0, end = 0] = [starts[index], ends[index]];
      return { start, end, identity: `${types[index]} ${start} ${end}` };
    });
  };
  const shared = new Set(tokensUnder(others).map(({ identity }) => identity));
  const source = new LineIndex(text);
  return tokensUnder(extensions)
    .filter(({ identity }) => !shared.has(identity))
    .map(({ start, end }) => ({ text: text.slice(start, end), line: source.line(start) }));
}

function withoutDirectives(text: string, extensions: Extensions): string {
  if (!extensions.has("CPP")) return text;
  const lines = splitLines(text);
  const words = directiveWords(lines);
  return blankLines(lines, (index) => words[index] !== null);
}
