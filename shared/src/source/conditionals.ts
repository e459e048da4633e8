/** For each line, the word of the directive that it is, or null. */
export type Directives = readonly (string | null)[];

export interface Conditional {
  /** Indexes of the lines of `#if` and `#endif`. One that is never closed ends past the last line. */
  readonly open: number;
  close: number;
  /** The conditionals directly in each branch. A missing `#else` counts as an empty branch. */
  readonly branches: Conditional[][];
}

export const opensConditional = (word: string | null | undefined): boolean => word?.startsWith("if") === true;
export const startsNextBranch = (word: string | null | undefined): boolean => word?.startsWith("el") === true;

/** In the order in which they open, so a conditional comes before those inside it. */
export function conditionalsOf(directives: Directives): Conditional[] {
  const all: Conditional[] = [];
  const open: Conditional[] = [];
  const current = new Map<Conditional, number>();
  directives.forEach((word, index) => {
    const innermost = open.at(-1);
    if (opensConditional(word)) {
      const conditional = { open: index, close: directives.length, branches: [[], []] };
      innermost?.branches[current.get(innermost) ?? 0]?.push(conditional);
      all.push(conditional);
      open.push(conditional);
    } else if (innermost && word === "endif") {
      innermost.close = index;
      open.pop();
    } else if (innermost && startsNextBranch(word)) {
      current.set(innermost, innermost.branches.length - 1);
      if (word !== "else") innermost.branches.push([]);
    }
  });
  return all;
}
