import { narrow, type Difference } from "../../../../shared/src/source/difference";

/** So many equal characters in a row show that the two texts are in step again. */
const ANCHOR_LENGTH = 8;

/** A stretch of text without its white space. */
class Ink {
  readonly characters: string;
  private readonly offsets: Int32Array;

  constructor(
    text: string,
    start: number,
    private readonly end: number,
  ) {
    this.characters = text.slice(start, end).replace(/[ \t\n]+/g, "");
    this.offsets = new Int32Array(this.characters.length);
    for (let index = 0, offset = start; index < this.offsets.length; offset++) {
      if (text.charCodeAt(offset) === this.characters.charCodeAt(index)) this.offsets[index++] = offset;
    }
  }

  offset(index: number): number {
    return this.offsets[index] ?? this.end;
  }
}

/** The nearest indexes from which both strings agree again; at worst their ends. Linear in the distance. */
function nextAnchor(old: string, oldIndex: number, fresh: string, newIndex: number): [number, number] {
  const seenInOld = new Map<string, number>();
  const seenInNew = new Map<string, number>();
  for (; ; oldIndex++, newIndex++) {
    const oldAnchor = old.slice(oldIndex, oldIndex + ANCHOR_LENGTH);
    const newAnchor = fresh.slice(newIndex, newIndex + ANCHOR_LENGTH);
    if (!seenInOld.has(oldAnchor)) seenInOld.set(oldAnchor, oldIndex);
    if (!seenInNew.has(newAnchor)) seenInNew.set(newAnchor, newIndex);
    const inNew = seenInNew.get(oldAnchor);
    const inOld = seenInOld.get(newAnchor);
    if (inNew !== undefined) return [Math.min(oldIndex, old.length), inNew];
    if (inOld !== undefined) return [inOld, Math.min(newIndex, fresh.length)];
  }
}

/**
 * Splits a difference into the small ones that it consists of. Formatting changes little but white space,
 * so walking the other characters of both texts side by side finds them in linear time, however many there are.
 */
export function characterDifferences(before: string, after: string, within: Difference): Difference[] {
  const old = new Ink(before, within.oldStart, within.oldEnd);
  const fresh = new Ink(after, within.newStart, within.newEnd);
  const differences: Difference[] = [];
  let { oldStart, newStart } = within;
  for (let oldIndex = 0, newIndex = 0; ; oldIndex++, newIndex++) {
    if (old.characters[oldIndex] !== fresh.characters[newIndex]) {
      [oldIndex, newIndex] = nextAnchor(old.characters, oldIndex, fresh.characters, newIndex);
    }
    const oldEnd = old.offset(oldIndex);
    const newEnd = fresh.offset(newIndex);
    if (oldStart < oldEnd || newStart < newEnd) {
      const difference = narrow(before, after, { oldStart, oldEnd, newStart, newEnd });
      if (difference) differences.push(difference);
    }
    if (oldIndex === old.characters.length) return differences;
    oldStart = oldEnd + 1;
    newStart = newEnd + 1;
  }
}
