import { type Conditional, conditionalsOf, type Directives, opensConditional, startsNextBranch } from "./conditionals";

/** A text as the preprocessor may leave it: for each line, whether it is still there. */
export type Variant = readonly boolean[];

/**
 * Enough variants to try every branch, and to try the branches of any two conditionals against each other's last one.
 * Their number grows with that of the branches, not with that of their combinations. The first takes all first branches.
 *
 *     #if A  a  #endif       a b c     every branch, by as few variants as can be
 *     #if B  b  #endif       - - -
 *     #if C  c  #endif       - b -     mixed by the first bit of each conditional's number
 *                            a - c
 *                            - - c     mixed by the second bit
 *                            a b -
 */
export function* variantsOf(directives: Directives): Generator<Variant> {
  const conditionals = conditionalsOf(directives);
  const covering = coveringChoices(conditionals);
  const seen = new Set<string>();
  function* ifNew(choices: readonly number[]): Generator<Variant> {
    const variant = variantFor(directives, choices);
    const key = variant.map(Number).join("");
    if (!seen.has(key)) yield variant;
    seen.add(key);
  }
  for (const choices of covering) yield* ifNew(choices);
  for (let bit = 1; bit < conditionals.length; bit *= 2) {
    for (const choices of covering) {
      for (const side of [0, bit]) {
        yield* ifNew(
          conditionals.map(({ branches }, at) => ((at & bit) === side ? branches.length - 1 : (choices[at] ?? 0))),
        );
      }
    }
  }
  // With every symbol set, and with none: the likeliest to parse where `#ifdef` and `#ifndef` take turns.
  for (const isSet of [true, false]) {
    yield* ifNew(
      conditionals.map(({ open, branches }) => ((directives[open] === "ifndef") === isSet ? branches.length - 1 : 0)),
    );
  }
}

/** Lists of the branch that each conditional takes, in which every branch is reached at least once. */
function coveringChoices(conditionals: readonly Conditional[]): number[][] {
  const needs = new Map<Conditional, number>();
  const needOf = (inside: readonly Conditional[]): number =>
    inside.reduce((most, conditional) => Math.max(most, needs.get(conditional) ?? 1), 1);
  for (const conditional of conditionals.toReversed()) {
    needs.set(
      conditional,
      conditional.branches.reduce((sum, branch) => sum + needOf(branch), 0),
    );
  }
  return Array.from({ length: needOf(conditionals) }, (_, round) => {
    const rounds = new Map<Conditional, number>();
    return conditionals.map((conditional) => {
      let left = rounds.get(conditional) ?? round;
      const found = conditional.branches.findIndex((branch) => {
        for (const inner of branch) rounds.set(inner, Math.max(0, left));
        return (left -= needOf(branch)) < 0;
      });
      return found < 0 ? conditional.branches.length - 1 : found;
    });
  });
}

function variantFor(directives: Directives, choices: readonly number[]): Variant {
  /** For each open conditional, how many branches are still to come before the one that it takes. */
  const waits: number[] = [];
  let opened = 0;
  return directives.map((word) => {
    if (opensConditional(word)) waits.push(choices[opened++] ?? 0);
    else if (word === "endif") waits.pop();
    else if (startsNextBranch(word) && waits.length > 0) waits.push((waits.pop() ?? 0) - 1);
    return word === null && waits.every((wait) => wait === 0);
  });
}
