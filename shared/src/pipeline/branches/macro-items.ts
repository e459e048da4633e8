import { parseTree } from "../../comments/parsed-module";
import type { LineRange } from "../../request";
import { joinLines } from "../../source/raw-lines";
import { skim } from "../../source/skim";
import { attempt, SourceError } from "../../source/source-error";
import type { Span } from "../../syntax/tree";
import type { FileContext } from "../common/context";
import { isStandIn } from "../common/stand-ins";
import { countDefinitions, indivisibleRanges, type Survey } from "../survey";
import { looksLikeMacro, MacroGuard } from "./macro-guard";

/**
 * The items without a directive that are Haskell only after expansion. One of them would cost its branch, or the file.
 *
 *     poly :: forall KINDS(k1 k2) a. Proxy a       a call, or a macro that the file defines
 *     foreign import CALLCONV "sin" sin :: F       the error is at what may be a macro
 *     instance Storable T where
 *         #{members T}                             or that has a line to itself
 */
export function itemsMadeOfMacros(context: FileContext, file: Survey): LineRange[] {
  if (!context.extensions.has("CPP")) return [];
  const mayHaveCalls = file.macros.size > 0 || file.directives.includes("include");
  return indivisibleRanges(file).filter(({ start, end }) => {
    if (file.directives.slice(start - 1, end).some(Boolean) || file.untouchable.slice(start - 1, end).includes(true))
      return false;
    const text = joinLines(file.lines.slice(start - 1, end));
    const hasCall = mayHaveCalls && /\w\(/.test(text) && new MacroGuard(text, file).masked.text !== text;
    const usesMacro = hasCall || countDefinitions(text, file.macros) > 0;
    const suspects = suspectsIn(text);
    if (!usesMacro && suspects.length === 0) return false;
    const error = attempt(() => parseTree(context, text));
    if (!(error instanceof SourceError)) return false;
    return usesMacro || suspects.some(({ start, end }) => start <= error.offset && error.offset <= end);
  });
}

/** For each word that may be a macro, where an error would point at it. Alone on its line, it shows only afterwards. */
function suspectsIn(text: string): Span[] {
  const suspects: Span[] = [];
  skim(text, (word, start) => {
    if (!looksLikeMacro(word) && !isStandIn(word)) return undefined;
    const lineEnd = text.indexOf("\n", start);
    const isAlone = text.slice(text.lastIndexOf("\n", start) + 1, lineEnd).trim() === word;
    const gap = text.slice(lineEnd).search(/\S|$/);
    suspects.push({ start, end: isAlone ? lineEnd + gap : start });
    return undefined;
  });
  return suspects;
}
