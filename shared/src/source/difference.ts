/** A stretch of the old text and the stretch of the new text that takes its place, as UTF-16 offsets. */
export interface Difference {
  readonly oldStart: number;
  readonly oldEnd: number;
  readonly newStart: number;
  readonly newEnd: number;
}

/** Comparing slices is native code, and many times faster over a long stretch than one character at a time. */
const STEPS = [512, 1];

/** Drops what both stretches begin and end with. Null if they are equal. */
export function narrow(before: string, after: string, difference: Difference): Difference | null {
  let { oldStart, oldEnd, newStart, newEnd } = difference;
  const agree = (inOld: number, inNew: number, length: number) =>
    Math.min(oldEnd - oldStart, newEnd - newStart) >= length &&
    before.slice(inOld, inOld + length) === after.slice(inNew, inNew + length);
  for (const step of STEPS) {
    for (; agree(oldStart, newStart, step); newStart += step) oldStart += step;
  }
  for (const step of STEPS) {
    for (; agree(oldEnd - step, newEnd - step, step); newEnd -= step) oldEnd -= step;
  }
  return oldStart === oldEnd && newStart === newEnd ? null : { oldStart, oldEnd, newStart, newEnd };
}

/** All that lies between the first change and the last. Null if the texts are equal. */
export function differenceOf(before: string, after: string): Difference | null {
  return narrow(before, after, { oldStart: 0, oldEnd: before.length, newStart: 0, newEnd: after.length });
}
