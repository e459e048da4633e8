import { diffArrays } from "diff";
import type { Difference } from "./difference";

/** An exact diff takes quadratic time in the number of changes, so it is given up beyond this many. */
const MAX_CHANGED_LINES = 400;

interface Lines {
  readonly texts: string[];
  readonly starts: number[];
}

/** Blank lines are left out: they all look alike, and pairing the wrong two would shift what lies between them. */
function filledLines(text: string): Lines {
  const lines: Lines = { texts: [], starts: [] };
  let start = 0;
  for (const line of text.split("\n")) {
    if (line !== "") {
      lines.texts.push(line);
      lines.starts.push(start);
    }
    start += line.length + 1;
  }
  return lines;
}

/** The stretches between the lines that stay as they are; everything, if too many lines change. */
export function lineDifferences(before: string, after: string): Difference[] {
  const old = filledLines(before);
  const fresh = filledLines(after);
  const differences: Difference[] = [];
  let [oldLine, newLine, oldStart, newStart] = [0, 0, 0, 0];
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
  differences.push({ oldStart, oldEnd: before.length, newStart, newEnd: after.length });
  return differences;
}
