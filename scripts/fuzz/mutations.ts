import fc from "fast-check";
import type { Extensions } from "../../shared/src/source/extensions";
import { breakAt, type Gap, gapsOf } from "./gaps";

type Edit = (text: string, gap: Gap, nextGap: Gap) => string;

const ending =
  (addition: (margin: string) => string): Edit =>
  (text, gap) =>
    breakAt(text, gap, addition);

const HARMLESS: Record<string, Edit> = {
  "line break": ending(() => ""),
  "blank line": ending(() => "\n"),
  "line comment": ending(() => " -- remark"),
  "two line comments": ending((margin) => ` -- remark\n${margin}-- continued`),
  "comment on its own line": ending((margin) => `\n${margin}-- remark`),
  "comment after a blank line": ending((margin) => `\n\n${margin}-- remark`),
  "block comment": ending((margin) => ` {- remark\n${margin}   continued -}`),
  "inline comment": (text, { start }) => `${text.slice(0, start)} {- remark -} ${text.slice(start)}`,
  "unknown pragma": ending((margin) => `\n${margin}{-# REMARK #-}`),
  "doc for what follows": ending((margin) => `\n${margin}-- | remark`),
  "doc for what precedes": ending(() => " -- ^ remark"),
};

const DESTRUCTIVE: Record<string, Edit> = {
  "joined lines": (text, { start }) => text.slice(0, start) + text.slice(start).replace(/\n\s*/, " "),
  "deleted token": (text, { end }, { start }) => text.slice(0, end) + text.slice(Math.max(start, end)),
};

export interface Mutation {
  readonly edit: Edit;
  /** Picks the gap. */
  readonly place: number;
}

const someOf = (edits: Record<string, Edit>, minLength: number, maxLength: number): fc.Arbitrary<Mutation[]> =>
  fc.array(fc.record({ edit: fc.constantFrom(...Object.values(edits)), place: fc.nat() }), { minLength, maxLength });

/** At most one edit is destructive, since a mutant that does not parse tests little. */
export const anyMutations = fc.tuple(someOf(HARMLESS, 1, 8), someOf(DESTRUCTIVE, 0, 1)).map((both) => both.flat());

export function mutate(original: string, extensions: Extensions, mutations: readonly Mutation[]): string {
  return mutations.reduce((text, { edit, place }) => {
    const gaps = gapsOf(text, extensions);
    const index = place % gaps.length;
    const gap = gaps[index];
    return gap ? edit(text, gap, gaps[index + 1] ?? gap) : text;
  }, original);
}
