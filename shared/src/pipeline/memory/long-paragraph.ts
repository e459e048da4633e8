import { type Difference, differenceOf } from "../../source/difference";
import type { FileContext } from "../common/context";
import { restore, vicinityOf } from "./vicinity";
import type { Generations } from "./generations";
import { formatParagraph, type LookupFor, type Paragraph, restsOn } from "./paragraph";

/** A shorter paragraph is formatted whole in well under a millisecond. */
const LONG = 1500;

/** Gives what `formatParagraph` would. Of a long one that it saw before an edit, it formats only the vicinity of that. */
export function formatNearEdit(
  context: FileContext,
  memory: Generations<Paragraph | null>,
  text: string,
  lookupFor: LookupFor,
): Paragraph | null {
  const whole = () => formatParagraph(context, memory, text, lookupFor, text.length >= LONG);
  const version = text.length >= LONG ? nearestVersion(memory, text) : null;
  if (!version) return whole();

  const { earlier, edit } = version;
  const vicinity = vicinityOf(text, { text: earlier.formatted.text, stacks: earlier.stacks }, edit);
  const part = vicinity && formatParagraph(context, memory, vicinity.text, lookupFor, true);
  // Its warnings would point into the vicinity, and new imports can change any chain.
  if (!part || part.formatted.warnings.length > 0 || !restsOn(earlier, lookupFor(part.preamble))) return whole();
  const restored = restore(vicinity, { text: part.formatted.text.trimEnd(), stacks: part.stacks });
  if (!restored) return whole();
  return {
    ...part,
    formatted: { ...part.formatted, text: structuredClone(`${restored.text}\n`) },
    fixities: new Map([...earlier.fixities, ...part.fixities]),
    stacks: restored.stacks,
  };
}

/** Of the long paragraphs that formatting left as they were, the one that differs least from the text. */
function nearestVersion(
  memory: Generations<Paragraph | null>,
  text: string,
): { earlier: Paragraph; edit: Difference } | null {
  const sizeOf = ({ oldStart, oldEnd, newStart, newEnd }: Difference) => oldEnd - oldStart + newEnd - newStart;
  let nearest: { earlier: Paragraph; edit: Difference } | null = null;
  for (const [input, earlier] of memory.entries()) {
    if (!earlier?.stacks.length || earlier.formatted.warnings.length > 0) continue;
    const output = earlier.formatted.text.trimEnd();
    const edit = differenceOf(output, text.trimEnd());
    if (edit && (!nearest || sizeOf(edit) < sizeOf(nearest.edit)) && input.trimEnd() === output)
      nearest = { earlier, edit };
  }
  return nearest;
}
