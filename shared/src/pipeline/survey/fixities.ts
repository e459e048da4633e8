import { parseTree } from "../../comments/parsed-module";
import type { FixityLookup } from "../../fixity/settings";
import { blankLines, fourmoluCppLines, splitLines } from "../../source/raw-lines";
import { attempt, SourceError } from "../../source/source-error";
import type { FileContext } from "../common/context";
import { fixitiesFor } from "../module";
import type { Survey } from "./survey";

/** By all the imports of the file, also those that are disabled, but not those in a conditional. */
export function surveyFixities(context: FileContext, { lines, source, items }: Survey): FixityLookup {
  const conditional = context.extensions.has("CPP") ? fourmoluCppLines(lines) : [];
  const visible = conditional.includes(true)
    ? blankLines(splitLines(source.text), (index) => conditional[index])
    : source.text;
  const firstDeclaration = items.findIndex((item) => item.kind === "declaration" && !conditional[item.firstLine - 1]);
  const preamble = firstDeclaration < 0 ? items : items.slice(0, firstDeclaration);
  const together = attempt(() =>
    parseTree(context, visible.slice(0, source.lineEnd(preamble.at(-1)?.lastLine ?? 0) + 1)),
  );
  if (!(together instanceof SourceError)) return fixitiesFor(context, together);
  const imports = preamble.flatMap(({ start, end }) => {
    const alone = attempt(() => parseTree(context, visible.slice(start, end)));
    return alone instanceof SourceError ? [] : alone.imports;
  });
  return fixitiesFor(context, { header: null, imports });
}
