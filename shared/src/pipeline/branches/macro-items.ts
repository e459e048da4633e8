import { parseTree } from "../../comments/parsed-module";
import type { LineRange } from "../../request";
import { expandMacros } from "../../source/macros";
import { joinLines } from "../../source/raw-lines";
import { skim } from "../../source/skim";
import { attempt, SourceError } from "../../source/source-error";
import type { Span } from "../../syntax/tree";
import type { FileContext } from "../common/context";
import type { Formatted, Remark } from "../common/formatted";
import { isStandIn } from "../common/stand-ins";
import { countDefinitions, indivisibleRanges, type Survey, survey } from "../survey";
import { looksLikeMacro, MacroGuard } from "./macro-guard";

/** Where Fourmolu would refuse a file for items that are made of macros, tries again with those kept as written. */
export function formatAroundMacros(
  context: FileContext,
  text: string,
  format: (context: FileContext, text: string) => Formatted,
): Formatted {
  if (!context.extensions.has("CPP")) return format(context, text);
  const first = attempt(() => format(context, text));
  if (first instanceof SourceError ? first.kind === "syntax" : first.skipped.length > 0) {
    const file = survey(text, context);
    const items = itemsMadeOfMacros(context, file).filter(({ start }) => !file.informedCut.raw[start - 1]);
    if (items.length > 0) {
      const rest = format({ ...context, kept: [...context.kept, ...items] }, text);
      return { ...rest, notes: [...notesOn(file, items), ...(rest.notes ?? [])], rescued: true };
    }
  }
  if (first instanceof SourceError) throw first;
  return first;
}

export function notesOn({ source }: Survey, items: readonly LineRange[]): Remark[] {
  const message = "this item stays as written: it is Haskell only once its macros are expanded";
  return items.map(({ start }) => ({ message, offset: source.lineStart(start) }));
}

/**
 * The items without a directive that do not parse, and where a macro explains why. Any other error is a mistake.
 *
 *     poly :: forall KINDS(k1 k2) a. Proxy a       it parses once the file's own macros are expanded
 *     INSTANCE(Eq a => T a, where)                 it parses with a name in place of the call
 *     foreign import CALLCONV "sin" sin :: F       the error is at what may be a macro
 */
export function itemsMadeOfMacros(context: FileContext, file: Survey): LineRange[] {
  if (!context.extensions.has("CPP")) return [];
  const errorIn = (text: string): SourceError | null => {
    const tree = attempt(() => parseTree(context, text));
    return tree instanceof SourceError ? tree : null;
  };
  return indivisibleRanges(file).filter(({ start, end }) => {
    if (file.directives.slice(start - 1, end).some(Boolean) || file.untouchable.slice(start - 1, end).includes(true))
      return false;
    const text = joinLines(file.lines.slice(start - 1, end));
    const definitions = countDefinitions(text, file.macros);
    if ((definitions === 0 && suspectsIn(text, text).length === 0) || !errorIn(text)) return false;
    const expansions = Array.from({ length: definitions }, (_, index) => expandMacros(text, file.macros, index));
    return [text, ...expansions].some((candidate) => {
      const masked = new MacroGuard(candidate, file).masked.text;
      const error = errorIn(masked);
      return (
        !error || suspectsIn(masked, candidate).some((span) => span.start <= error.offset && error.offset <= span.end)
      );
    });
  });
}

/**
 * For each word that may be a macro, where an error would point at it. A call, or a word with a line to itself, may
 * stand for a whole field or member, and then the error shows only at the next token.
 */
function suspectsIn(masked: string, written: string): Span[] {
  const suspects: Span[] = [];
  skim(masked, (word, start) => {
    if (!looksLikeMacro(word) && !isStandIn(word)) return undefined;
    const line = masked.slice(masked.lastIndexOf("\n", start) + 1, masked.indexOf("\n", start));
    const mayBeWhole = line.trim() === word || (isStandIn(word) && !written.includes(word));
    const after = start + word.length;
    suspects.push({ start, end: mayBeWhole ? after + masked.slice(after).search(/\S|$/) : start });
    return undefined;
  });
  return suspects;
}
