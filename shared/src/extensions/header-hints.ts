/** What the top of a file says about extensions, besides the pragmas that Fourmolu reads. */
import { skipBlockComment } from "../source/header-options";
import { hintsOfFlags, hintsOfTools } from "./flag-hints";
import type { Header } from "./header";
import { type ExtensionHint, hintOf } from "./hint";

const LANDMARK = /--.*|\{-|^#\s*include\b|^[ \t]*(?:module|import)\b/gm;
const PRAGMA = /^\{-#\s*(?:(language)|options(?:_ghc)?)\b/i;
const REMARK = /--.*|\{-(?!#)[^]*?-\}/g;
const namesIn = (text: string): string[] => text.match(/\p{Lu}\w*/gu) ?? [];

export interface HeaderHints {
  readonly hints: ExtensionHint[];
  /** The header takes in another file, whose pragmas we do not see. */
  readonly hasInclude: boolean;
}

export function hintsOfHeader(text: string, { options, end, unconditional }: Header): HeaderHints {
  const flags = options.filter(({ kind }) => kind === "flag").map((option) => option.text);
  const hints = hintsOfTools(flags, "an OPTIONS_GHC pragma");
  let hasInclude = false;
  LANDMARK.lastIndex = 0;
  for (let found; (found = LANDMARK.exec(text));) {
    const { 0: mark, index: start } = found;
    if (mark.startsWith("#")) hasInclude = true;
    else if (mark === "{-") {
      LANDMARK.lastIndex = skipBlockComment(text, start);
      const comment = text.slice(start, LANDMARK.lastIndex);
      const hasCpp = !unconditional.startsWith(comment, start);
      hints.push(...hintsOfComment(comment, hasCpp ? "conditional" : start < end ? "read" : "late"));
      // A module line in one branch of a conditional does not end the header of the others.
    } else if (!mark.startsWith("--") && unconditional.startsWith(mark, start)) break;
  }
  return { hints, hasInclude };
}

function hintsOfComment(comment: string, place: "read" | "conditional" | "late"): ExtensionHint[] {
  const pragma = PRAGMA.exec(comment);
  if (!pragma) {
    const looksLikePragma = comment.startsWith("{-#") || comment.endsWith("#-}");
    return hintOf("a misspelt pragma", "possible", looksLikePragma ? namesIn(comment.replaceAll("-X", " ")) : []);
  }
  if (place === "read") return [];
  const origin = place === "conditional" ? "a pragma in a CPP conditional" : "a pragma after the first token";
  const body = comment.slice(pragma[0].length);
  if (pragma[1]) return hintOf(origin, "possible", namesIn(body.replace(REMARK, " ")));
  return hintsOfFlags(body.split(/[\s",[\]]+/), origin, "possible");
}
