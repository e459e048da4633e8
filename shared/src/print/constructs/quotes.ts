import type { QuasiQuote, Quote, Splice } from "../../syntax/tree";
import { containsKind } from "../../syntax/walk";
import type { Writer } from "../writer/writer";
import { printDeclarations } from "./declaration-sequence";
import { printExpression } from "./expression";
import { printName, writeName } from "./names";
import { writePattern } from "./pattern";
import { writeType } from "./type";

export function writeQuote(w: Writer, quote: Quote): void {
  switch (quote.form) {
    case "typed":
      w.text("[||");
      w.tightBreak();
      printExpression(w, quote.body);
      w.tightBreak();
      return w.text("||]");
    case "plain":
      return quoted(w, w.spell("[|"), w.spell("|]"), () => printExpression(w, quote.body));
    case "e":
      return quoted(w, "[e|", "|]", () => printExpression(w, quote.body));
    case "p":
      return w.element(quote.body, () => quoted(w, "[p|", "|]", () => writePattern(w, quote.body, false)));
    case "t":
      return quoted(w, "[t|", "|]", () =>
        w.element(quote.body, () => apartFromStars(w, quote.body, () => writeType(w, quote.body))),
      );
    case "d":
      return quoted(w, "[d|", "|]", () =>
        apartFromStars(w, quote.body, () => printDeclarations(w, quote.body, "quote")),
      );
  }
}

function quoted(w: Writer, opener: string, closer: string, print: () => void): void {
  w.text(opener);
  w.tightBreak();
  w.indented(() => {
    w.withBraces(false, print);
    w.tightBreak();
    w.text(closer);
  });
}

/** `*|]` would be an operator and a bracket. */
function apartFromStars(w: Writer, body: object, print: () => void): void {
  const hasStar = containsKind(body, "star");
  if (hasStar) w.space();
  print();
  if (hasStar) w.space();
}

export function writeSplice(w: Writer, { sign, expression }: Splice): void {
  w.prefix(sign, expression);
  w.aligned(() => printExpression(w, expression));
}

export function writeQuasiQuote(w: Writer, { quoter, text }: QuasiQuote): void {
  w.text("[");
  // As an element, the quoter takes a comment that follows the quote.
  if (w.edition.quoterIsElement && !w.settings.mending) printName(w, quoter);
  else writeName(w, quoter);
  w.text(`|${text}|]`);
}
