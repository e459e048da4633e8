import type { CommentedPragma } from "../../comments/collect";
import { compareText } from "../../source/text-order";
import { unicode } from "../../source/unicode-pattern";
import { printComment } from "../placement/print-comments";
import type { Writer } from "../writer/writer";

const NEGATED = unicode`^No\p{Lu}`;
const LANGUAGES = new Set(["Haskell98", "Haskell2010", "GHC2021", "GHC2024"]);
/** Other extensions switch these off, so they must come last. */
const LATE_EXTENSIONS = new Set(["CUSKs", "ImplicitPrelude"]);

function rankOf({ keyword }: CommentedPragma, text: string): number {
  if (keyword !== "LANGUAGE") return keyword === "OPTIONS_GHC" ? 4 : 5;
  if (LANGUAGES.has(text)) return 0;
  if (LATE_EXTENSIONS.has(text)) return 3;
  return NEGATED.test(text) ? 2 : 1;
}

/** One extension to a pragma, each below the comments of the pragma it came from. */
export function printFilePragmas(w: Writer, pragmas: readonly CommentedPragma[], order: "sorted" | "written"): void {
  const entries = pragmas.flatMap((pragma) =>
    pragma.texts.map((text, index) => ({ pragma, text, index, rank: rankOf(pragma, text) })),
  );
  if (order === "sorted") entries.sort((left, right) => left.rank - right.rank || compareText(left.text, right.text));
  const printed = new Set<string>();
  for (const { pragma, text, index } of entries) {
    for (const remark of index === 0 ? pragma.remarks : []) {
      w.text(remark);
      w.newline();
    }
    const line = `{-# ${pragma.keyword} ${text} #-}`;
    const comments = index === 0 || w.edition.splitPragmasRepeatComments ? pragma.comments : [];
    const identity = `${comments[0]?.start} ${line}`;
    if (order === "sorted" && printed.has(identity)) continue;
    printed.add(identity);
    for (const comment of comments) {
      printComment(w, comment);
      w.newline();
    }
    w.text(line);
    w.newline();
  }
}
