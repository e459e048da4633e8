import type { LineRange } from "../../request";
import { EXTENSION_CLUES } from "../../source/extension-clues";
import { blankLines, joinLines } from "../../source/raw-lines";
import { variantsOf } from "../../source/variants";
import { formatsBranches } from "../branches";
import type { FileContext } from "../common/context";
import { indivisibleRanges, type Survey } from "../survey";

/** An item, with the extensions in doubt that might change how it is read. */
export interface Suspect extends LineRange {
  readonly text: string;
  readonly names: readonly string[];
  /** The text is a variant of an item that Fourmolu would copy, but that is going to be formatted. */
  readonly isVariant: boolean;
}

export function suspectsIn(context: FileContext, file: Survey, live: readonly string[]): Suspect[] {
  const firstLines = new Set(file.items.map(({ firstLine }) => firstLine));
  return indivisibleRanges(file).flatMap(({ start, end }) => {
    const lines = file.lines.slice(start - 1, end);
    if (!lines.some((_, index) => firstLines.has(start + index))) return [];
    const namesIn = (text: string): string[] => live.filter((name) => bearsOn(context, name, text));
    if (namesIn(joinLines(lines)).length === 0) return [];
    const isVariant =
      formatsBranches(context.request) &&
      file.informedCut.raw.slice(start - 1, end).includes(true) &&
      !file.untouchable[start - 1];
    const texts = isVariant
      ? [...variantsOf(file.directives.slice(start - 1, end))].map((variant) =>
          blankLines(lines, (index) => !variant[index]),
        )
      : [joinLines(lines)];
    return texts
      .map((text) => ({ start, end, text, names: namesIn(text), isVariant }))
      .filter(({ names }) => names.length > 0);
  });
}

export function bearsOn({ request }: FileContext, name: string, text: string): boolean {
  if (name === "UnicodeSyntax" && request.style.unicode === "always") return true;
  return EXTENSION_CLUES.get(name)?.test(text) ?? false;
}
