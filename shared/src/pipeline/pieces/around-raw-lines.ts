import type { LineRange } from "../../request";
import { joinLines } from "../../source/raw-lines";
import { attempt, SourceError } from "../../source/source-error";
import { type FileContext, isEmbedded } from "../common/context";
import type { Formatted } from "../common/formatted";
import { awaitsInclude, type Survey } from "../survey";
import { cutBetweenItems, formatCut, itemsIn, joinedItemsIn, withRaw } from "./cut";
import { breaksMacros, cutRanges, doesHarm } from "./harm";
import { withMembersAligned } from "./members";

/**
 * Cuts where Fourmolu does, and mends the items that this harms. If it leaves a piece that does not parse, cuts only
 * between items.
 */
export function formatAroundRawLines(context: FileContext, file: Survey, range: LineRange): Formatted {
  const { textualCut, informedCut } = file;
  const asFourmolu = isEmbedded(context) ? null : attempt(() => formatCut(context, file, textualCut, range));
  if (asFourmolu instanceof SourceError && !textualCut.raw.includes(true) && !informedCut.raw.includes(true))
    throw asFourmolu;
  if (!asFourmolu || asFourmolu instanceof SourceError) {
    const cut = cutBetweenItems(file, range);
    const unsafe = itemsIn(file, range).filter(
      (item) => awaitsInclude(file, item) || breaksMacros(context, file, cut, item),
    );
    return { ...formatCut(context, file, withRaw(cut, unsafe, file), range), rescued: true };
  }
  if (asFourmolu.text === joinLines(file.lines.slice(range.start - 1, range.end))) return asFourmolu;

  const items = itemsIn(file, range);
  const unsafe = items.filter((item) => awaitsInclude(file, item) || breaksMacros(context, file, textualCut, item));
  let cut = textualCut;
  for (const cutRange of cutRanges(textualCut, joinedItemsIn(file, range))) {
    if (!doesHarm(context, file, textualCut, cutRange)) continue;
    const aligned = withMembersAligned(context, file, cut, cutRange);
    if (aligned && !doesHarm(context, file, aligned, cutRange)) cut = aligned;
    else unsafe.push(cutRange);
  }
  if (cut === textualCut && unsafe.length === 0) return asFourmolu;
  return { ...formatCut(context, file, withRaw(cut, unsafe, file), range), rescued: true };
}
