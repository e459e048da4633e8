import { diffArrays } from "diff";

export interface DiffLine {
  readonly sign: " " | "-" | "+";
  readonly text: string;
}

export interface Hunk {
  /** The numbers of its first line in the old and in the new text. */
  readonly oldStart: number;
  readonly newStart: number;
  readonly lines: readonly DiffLine[];
}

const CONTEXT = 3;
/** The search takes quadratic time in the number of edits. Past this many, the whole text counts as one change. */
const MAX_EDITS = 2000;

/** Hunks as Fourmolu cuts them. */
export function hunksBetween(before: string, after: string): Hunk[] {
  const lines = diffLines(before.split("\n"), after.split("\n"));
  const hunks: Hunk[] = [];
  let [oldStart, newStart, counted] = [1, 1, 0];
  for (let [start, end] of changedStretches(lines)) {
    start = Math.max(start - CONTEXT, 0);
    end = Math.min(end + CONTEXT, lines.length);
    while (isEmptyContext(lines[start])) start++;
    while (isEmptyContext(lines[end - 1])) end--;
    for (const { sign } of lines.slice(counted, start)) {
      if (sign !== "+") oldStart++;
      if (sign !== "-") newStart++;
    }
    counted = start;
    hunks.push({ oldStart, newStart, lines: lines.slice(start, end) });
  }
  return hunks;
}

const withoutWindowsBytes = (text: string): string => text.replace(/^\uFEFF/, "").replaceAll("\r\n", "\n");

/** Whether any line differs in more than its line end, as those of a checkout on Windows all do. */
export function differs(before: string, after: string): boolean {
  return withoutWindowsBytes(before) !== withoutWindowsBytes(after);
}

/** How many lines do. */
export function distanceBetween(before: string, after: string): number {
  if (before === after) return 0;
  const [old, current] = [withoutWindowsBytes(before).split("\n"), withoutWindowsBytes(after).split("\n")];
  return old.length + current.length - 2 * commonLines(old, current).length;
}

function isEmptyContext(line: DiffLine | undefined): boolean {
  return line?.sign === " " && line.text === "";
}

function changedStretches(lines: readonly DiffLine[]): [start: number, end: number][] {
  const stretches: [number, number][] = [];
  lines.forEach(({ sign }, index) => {
    if (sign === " ") return;
    const last = stretches.at(-1);
    if (last && index - last[1] <= 2 * CONTEXT) last[1] = index + 1;
    else stretches.push([index, index + 1]);
  });
  return stretches;
}

function diffLines(before: readonly string[], after: readonly string[]): DiffLine[] {
  const lines: DiffLine[] = [];
  let [oldAt, newAt] = [0, 0];
  const change = (oldEnd: number, newEnd: number) => {
    for (const text of before.slice(oldAt, oldEnd)) lines.push({ sign: "-", text });
    for (const text of after.slice(newAt, newEnd)) lines.push({ sign: "+", text });
  };
  for (const [old, current] of commonLines(before, after)) {
    change(old.index, current.index);
    lines.push({ sign: " ", text: old.text });
    [oldAt, newAt] = [old.index + 1, current.index + 1];
  }
  change(before.length, after.length);
  return lines;
}

interface Line {
  readonly text: string;
  readonly index: number;
}

/** Most changed lines occur on one side only. Leaving those out of the search makes it short. */
function commonLines(before: readonly string[], after: readonly string[]): [Line, Line][] {
  const alsoIn = (texts: readonly string[], other: ReadonlySet<string>) =>
    texts.map((text, index) => ({ text, index })).filter(({ text }) => other.has(text));
  const [old, current] = [alsoIn(before, new Set(after)), alsoIn(after, new Set(before))];
  const textsOf = (side: readonly Line[]) => side.map(({ text }) => text);
  const changes = diffArrays(textsOf(old), textsOf(current), { maxEditLength: MAX_EDITS }) ?? [];

  const pairs: [Line, Line][] = [];
  let [oldAt, newAt] = [0, 0];
  for (const { added, removed, count } of changes) {
    for (let step = 0; step < count; step++) {
      const left = added ? undefined : old[oldAt++];
      const right = removed ? undefined : current[newAt++];
      if (left && right) pairs.push([left, right]);
    }
  }
  return pairs;
}
