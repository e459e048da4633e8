import { diffArrays } from "diff";
import { differenceOf, type Difference } from "../../../../shared/src/source/difference";

/** An exact diff takes quadratic time in the number of changes, so it is given up beyond this many. */
const MAX_CHANGED_LINES = 400;

interface Lines {
  readonly texts: string[];
  readonly starts: number[];
}

/** Blank lines are left out: they all look alike, and pairing the wrong two would shift what lies between them. */
function filledLines(text: string, start: number, end: number): Lines {
  const lines: Lines = { texts: [], starts: [] };
  for (const line of text.slice(start, end).split("\n")) {
    if (line !== "") {
      lines.texts.push(line);
      lines.starts.push(start);
    }
    start += line.length + 1;
  }
  return lines;
}

/** From the start of the first line that changes to the end of the last. After one edit, that is one line. */
function changedPart(before: string, after: string): Difference | null {
  const part = differenceOf(before, after);
  if (!part) return null;
  const start = before.slice(0, part.oldStart).lastIndexOf("\n") + 1;
  const oldEnd = before.indexOf("\n", part.oldEnd) + 1 || before.length;
  return { oldStart: start, oldEnd, newStart: start, newEnd: oldEnd + after.length - before.length };
}

/** The stretches between the lines that stay as they are; everything, if too many lines change. */
export function lineDifferences(before: string, after: string): Difference[] {
  const part = changedPart(before, after);
  if (!part) return [];
  const old = filledLines(before, part.oldStart, part.oldEnd);
  const fresh = filledLines(after, part.newStart, part.newEnd);
  const differences: Difference[] = [];
  let [oldLine, newLine, oldStart, newStart] = [0, 0, part.oldStart, part.newStart];
  for (const run of diffArrays(old.texts, fresh.texts, { maxEditLength: MAX_CHANGED_LINES }) ?? []) {
    if (run.added) newLine += run.count;
    else if (run.removed) oldLine += run.count;
    else {
      for (const { length } of run.value) {
        const oldEnd = old.starts[oldLine++] ?? before.length;
        const newEnd = fresh.starts[newLine++] ?? after.length;
        if (before.slice(oldStart, oldEnd) !== after.slice(newStart, newEnd)) {
          differences.push({ oldStart, oldEnd, newStart, newEnd });
        }
        oldStart = oldEnd + length;
        newStart = newEnd + length;
      }
    }
  }
  differences.push({ ...part, oldStart, newStart });
  return differences;
}
