import type { LineRange } from "../../request";
import { joinLines } from "../../source/raw-lines";
import { attempt, SourceError } from "../../source/source-error";
import type { FileContext } from "../common/context";
import type { Formatted } from "../common/formatted";
import type { Survey } from "../survey";
import { cutBetweenItems, formatCut, itemsIn, withRaw } from "./cut";
import { findHarm } from "./harm";

const MISALIGNED =
  "the members in this CPP conditional are left as they are, as Fourmolu does, and no longer line up with the rest: indent them to match";

/** Cuts where Fourmolu does. If that leaves a piece that does not parse, cuts only between items. */
export function formatAroundRawLines(context: FileContext, file: Survey, range: LineRange): Formatted {
  const { textualCut, informedCut } = file;
  const asFourmolu = attempt(() => formatCut(context, file, textualCut, range));
  if (asFourmolu instanceof SourceError) {
    if (!textualCut.raw.includes(true) && !informedCut.raw.includes(true)) throw asFourmolu;
    return formatCut(context, file, cutBetweenItems(file, range), range);
  }
  const isUnchanged = asFourmolu.text === joinLines(file.lines.slice(range.start - 1, range.end));
  return isUnchanged ? asFourmolu : withoutHarm(context, file, range, asFourmolu);
}

function withoutHarm(context: FileContext, file: Survey, range: LineRange, asFourmolu: Formatted): Formatted {
  const harm = findHarm(context, file, itemsIn(file, range));
  const damaged = harm.filter(({ kind }) => kind === "meaning");
  const result =
    damaged.length > 0 ? formatCut(context, file, withRaw(file.textualCut, damaged, file), range) : asFourmolu;
  const misaligned = harm
    .filter(({ kind }) => kind === "members")
    .map(({ start }) => ({
      message: MISALIGNED,
      offset: file.source.lineStart(file.textualCut.raw.indexOf(true, start) + 1),
    }));
  return { ...result, warnings: [...result.warnings, ...misaligned] };
}
