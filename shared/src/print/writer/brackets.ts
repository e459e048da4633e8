import type { Span } from "../../syntax/tree";
import { cover } from "../../syntax/spans";
import type { Writer } from "./writer";

/**
 * Aligned at the opener. A shifted closer stands one step further right,
 * so that it does not start a new statement or alternative:
 *
 *     [ p
 *         , q
 *         ]
 */
export function bracketed(w: Writer, opener: string, closer: string, shifted: boolean, print: () => void): void {
  const { level } = w;
  w.align();
  w.text(opener);
  if (w.multiline) {
    w.space();
    if (w.leadingCommas) w.indentedIf(shifted, print);
    else w.aligned(print);
    w.newline();
    if (shifted) w.shift(w.step);
  } else {
    print();
  }
  w.text(closer);
  w.level = level;
}

/** For `(# #)` and `(| |)`, which need white space inside. */
export function padded(w: Writer, opener: string, closer: string, shifted: boolean, print: () => void): void {
  w.aligned(() => {
    w.text(opener);
    w.break();
    w.indentedIf(w.multiline, print);
    w.break();
    w.indentedIf(shifted, () => w.text(closer));
  });
}

export function tupleBrackets(w: Writer, unboxed: boolean, shifted: boolean, print: () => void): void {
  if (unboxed) padded(w, "(#", "#)", shifted, print);
  else bracketed(w, "(", ")", shifted, print);
}

/** Parentheses laid out by what they hold, comments included, rather than by where they stand. */
export function parenthesised(w: Writer, parens: Span, inner: Span, shifted: boolean, print: () => void): void {
  const outer = w.multiline;
  if (w.edition.parensFollowTheirContents) {
    const comments = w.comments.between(parens.start, parens.end);
    w.multiline = w.isMultiline(comments ? cover([inner, comments]) : inner);
  }
  bracketed(w, "(", ")", shifted, () => w.alignedIf(w.multiline || w.edition.alignsInOneLineParens, print));
  w.multiline = outer;
}

/** What stands between brackets that hold nothing, of which the first is at `offset`. */
export function emptyContent(w: Writer, offset: number): void {
  if (w.edition.emptyBracketsHoldComments) w.anchor(offset);
}

export function recordBraces(w: Writer, print: () => void): void {
  if (w.style["record-style"] === "aligned") return bracketed(w, "{", "}", false, print);
  w.text("{");
  w.tightBreak();
  print();
  w.tightBreak();
  w.shifted(w.leadingCommas ? 0 : -w.step, () => w.text("}"));
}

/** The gap after the head of a record expression or pattern, then its braces. */
export function recordBody(w: Writer, print: () => void): void {
  if (w.style["record-style"] === "knr") w.space();
  else if (w.style["record-brace-space"]) w.break();
  else w.tightBreak();
  w.indented(() => recordBraces(w, print));
}

export function pragmaBrackets(w: Writer, print: () => void): void {
  w.aligned(() => {
    w.keyword("{-#");
    print();
    w.break();
    w.indented(() => w.text("#-}"));
  });
}

export function pragma(w: Writer, keyword: string, print: () => void): void {
  pragmaBrackets(w, () => {
    w.text(keyword);
    w.break();
    print();
  });
}
