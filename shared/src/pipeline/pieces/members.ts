import { parseTree } from "../../comments/parsed-module";
import type { LineRange } from "../../request";
import { expandTabs, LineIndex } from "../../source/line-index";
import { type CutText, isBlank, joinLines, splitLines } from "../../source/raw-lines";
import { attempt, SourceError } from "../../source/source-error";
import type { FileContext } from "../common/context";
import type { Survey } from "../survey";
import { formatPieces, piecesOf } from "./format-pieces";

/**
 * Moves the rest of a class or instance by as much as formatting moves the members above its first directive.
 * Fourmolu leaves the result as it is. Null if the lines are no such body.
 *
 *     instance C T where        instance C T where
 *       one = 1                     one = 1
 *     #if MORE             →    #if MORE
 *       two   = 2                   two   = 2
 *     #endif                    #endif
 */
export function withMembersAligned(context: FileContext, file: Survey, cut: CutText, range: LineRange): CutText | null {
  const [head] = piecesOf(cut, range);
  if (!head || head.raw || file.untouchable.slice(range.start - 1, range.end).includes(true)) return null;
  const formatted = attempt(() => formatPieces(context, [head]));
  if (formatted instanceof SourceError) return null;
  const [before, after] = [memberColumn(context, head.lines), memberColumn(context, splitLines(formatted.text))];
  if (before === null || after === null) return null;

  const lastLine = file.items.find((item) => item.firstLine >= range.start)?.lastLine ?? range.end;
  const lines = [...cut.lines];
  for (let index = range.start - 1 + head.lines.length; index < lastLine; index++) {
    if (file.directives[index] || file.inToken[index]) continue;
    lines[index] = (lines[index] ?? "").replace(/^[ \t]+(?=\S)/, (indentation) =>
      " ".repeat(Math.max(1, expandTabs(indentation).length + after - before)),
    );
  }
  return { ...cut, lines };
}

/** How far the code below the first directive of a class or instance is from the members above it. Otherwise 0. */
export function memberDrift(context: FileContext, lines: readonly string[]): number {
  const directive = lines.findIndex((line) => line.startsWith("#"));
  const column = directive < 0 ? null : memberColumn(context, lines.slice(0, directive));
  const below = expandTabs(firstCode(lines.slice(directive).filter((line) => !line.startsWith("#")))).search(/\S/) + 1;
  return column === null || below <= 1 ? 0 : below - column;
}

export function firstCode(lines: readonly string[]): string {
  return lines.find((line) => !isBlank(line) && !/^\s*(?:--|\{-[^#])/.test(line)) ?? "";
}

function memberColumn(context: FileContext, lines: readonly string[]): number | null {
  const text = joinLines(lines);
  const tree = attempt(() => parseTree(context, text));
  const body = tree instanceof SourceError ? undefined : tree.declarations[0];
  const member = body?.kind === "class" || body?.kind === "instance" ? body.members[0] : undefined;
  return member ? new LineIndex(text).column(member.start) : null;
}
