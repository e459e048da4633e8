import type { Directives } from "../../source/conditionals";
import { isBlank, joinLines } from "../../source/raw-lines";

/** The lines between two directives. */
export interface Fragment {
  /** The index of its first line. */
  readonly index: number;
  readonly lines: readonly string[];
  readonly offset: number;
  readonly end: number;
}

export function fragmentsOf(lines: readonly string[], directives: Directives): Fragment[] {
  const fragments: { index: number; lines: string[]; offset: number; end: number }[] = [];
  let offset = 0;
  lines.forEach((line, index) => {
    const start = offset;
    offset += line.length + 1;
    if (directives[index]) return;
    if (index === 0 || directives[index - 1]) fragments.push({ index, lines: [], offset: start, end: start });
    const fragment = fragments.at(-1);
    fragment?.lines.push(line);
    if (fragment) fragment.end = offset;
  });
  return fragments;
}

/** One blank line stays next to a directive where there were any, as it does outside conditionals. */
export function withBlankEdges(lines: readonly string[], formatted: string): string {
  if (lines.every(isBlank)) return joinLines(lines.slice(0, 1).map(() => ""));
  return (isBlank(lines[0]) ? "\n" : "") + formatted + (isBlank(lines.at(-1)) ? "\n" : "");
}
