/** The server's memory: a module is put together from paragraphs, and only those that changed are formatted again. */
import type { FixityLookup } from "../../fixity/settings";
import { itemAt } from "../../syntax/spans";
import type { FileContext, Memory, Verdict } from "../common/context";
import { concatenate, type Formatted, relocated, verbatim } from "../common/formatted";
import { fixitiesFor } from "../module";
import { formatNearEdit } from "./long-paragraph";
import { Generations } from "./generations";
import { type Paragraph, reaches, restsOn } from "./paragraph";
import { splitIntoParagraphs } from "./split";

export function createMemory(): Memory {
  const memory = new Generations<Paragraph | null>();
  const verdicts = new Generations<Verdict>();
  return {
    age() {
      memory.age();
      verdicts.age();
    },
    formatModule: (context, text) => formatByParagraphs(context, memory, text),
    verdicts(settings) {
      verdicts.require(settings);
      return (key, reach) => verdicts.recall(key, () => true, reach);
    },
  };
}

/**
 * Gives the result of formatting the whole, from paragraphs that are remembered by their text. They end at blank
 * lines across which nothing in the style reaches. Null if a paragraph cannot stand alone.
 */
function formatByParagraphs(
  context: FileContext,
  memory: Generations<Paragraph | null>,
  text: string,
): Formatted | null {
  const { request } = context;
  memory.require(
    JSON.stringify([{ ...request, ranges: null }, [...context.extensions], context.assessment.movesQualified]),
  );
  const texts = splitIntoParagraphs(text, context.extensions, memory.lastParagraphs);
  if (!texts) return null;

  let fixityOf = context.fixityOf;
  const lookupFor = (preamble: Paragraph["preamble"]): FixityLookup =>
    (fixityOf ??= preamble ?? fixitiesFor(context, { header: null, imports: [] }));
  const between = (from: number, to: number): Paragraph | null =>
    memory.recall(
      texts.slice(from, to).join(""),
      (known) => known === null || restsOn(known, lookupFor(known.preamble)),
      (paragraph) => formatNearEdit(context, memory, paragraph, lookupFor),
    );

  const singles: Paragraph[] = [];
  for (let index = 0; index < texts.length; index++) {
    const single = between(index, index + 1);
    if (!single || (index > 0 && single.preamble)) return null;
    singles.push(single);
  }
  // Only now are the boundaries known to be right: an edit may have opened a comment that runs across one.
  memory.lastParagraphs = texts;
  const parts: Formatted[] = [];
  for (let from = 0, to = 1; from < singles.length; from = to++) {
    let paragraph = singles[from] ?? null;
    while (paragraph && reaches(context, paragraph, singles[to])) {
      do to++;
      while (reaches(context, itemAt(singles, to - 1), singles[to]));
      paragraph = between(from, to);
    }
    if (!paragraph) return null;
    const { formatted } = paragraph;
    const locate = (offset: number): number => texts.slice(0, from).join("").length + offset;
    parts.push(
      relocated(locate, () => formatted),
      verbatim(to < singles.length ? "\n" : ""),
    );
  }
  return concatenate(parts);
}
