import { SourceError } from "../source-error";
import { endOfMatch } from "./characters";
import type { LexerState } from "./state";
import { Token } from "./token";

/** The pragmas that are syntax. Any other is a comment. */
const PRAGMA_OPENER = new RegExp(
  String.raw`\{-#\s*(?:(?:NOT?)?INLINE(?:\s+(?:CONLIKE|CONSTRUCTORLIKE))?|SPECIALI[SZ]E(?:\s+(?:NOT?)?INLINE)?` +
    "|INLINE?ABLE|OPAQUE|SOURCE|WARNING|DEPRECATED|SCC|(?:NO)?UNPACK|ANN|MINIMAL|COMPLETE|RULES|CTYPE" +
    String.raw`|OVERLAP(?:S|PABLE|PING)|INCOHERENT)(?!\w)`,
  "iy",
);
const COMMENT_BRACKET = /\{-|-\}/g;

export function lexLineComment(state: LexerState, start: number): number {
  const feed = state.text.indexOf("\n", start);
  const end = feed < 0 ? state.text.length : feed;
  state.comments.push({ start, end, block: false });
  return end;
}

/** Whatever starts with `{-`. */
export function lexBlockCommentOrPragma(state: LexerState, start: number): number {
  const opener = endOfMatch(PRAGMA_OPENER, state.text, start);
  if (opener >= 0) return state.add(Token.OpenPragma, start, opener);
  COMMENT_BRACKET.lastIndex = start + 2;
  for (let depth = 1; depth > 0;) {
    const bracket = COMMENT_BRACKET.exec(state.text);
    if (bracket === null) throw new SourceError("syntax", "unterminated `{-`: this comment is never closed", start);
    depth += bracket[0] === "{-" ? 1 : -1;
  }
  if (state.text[start + 2] === "#" && state.count > 0) {
    const earlier = state.pragmasBefore.get(state.count) ?? [];
    state.pragmasBefore.set(state.count, [...earlier, { start, opensLine: state.atLineStart }]);
  }
  state.comments.push({ start, end: COMMENT_BRACKET.lastIndex, block: true });
  return COMMENT_BRACKET.lastIndex;
}
