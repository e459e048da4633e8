/** A stretch of the old text and the stretch of the new text that takes its place, as UTF-16 offsets. */
export interface Difference {
  readonly oldStart: number;
  readonly oldEnd: number;
  readonly newStart: number;
  readonly newEnd: number;
}

/** Drops what both stretches begin and end with. Null if they are equal. */
export function narrow(before: string, after: string, difference: Difference): Difference | null {
  let { oldStart, oldEnd, newStart, newEnd } = difference;
  while (oldStart < oldEnd && newStart < newEnd && before.charCodeAt(oldStart) === after.charCodeAt(newStart)) {
    oldStart++;
    newStart++;
  }
  while (oldStart < oldEnd && newStart < newEnd && before.charCodeAt(oldEnd - 1) === after.charCodeAt(newEnd - 1)) {
    oldEnd--;
    newEnd--;
  }
  return oldStart === oldEnd && newStart === newEnd ? null : { oldStart, oldEnd, newStart, newEnd };
}
