/** The single changes by which the search gets from one candidate to the next. */
import { knowsValue } from "../../../../shared/src/editions/known-keys";
import { FOURMOLU_RELEASES, ORMOLU_RELEASES, releaseOf } from "../../../../shared/src/editions/releases";
import { FOURMOLU_KEYS } from "../../../../shared/src/editions/switches";
import { OPTIONS } from "../../../../shared/src/options/catalog";
import type { Options } from "../../../../shared/src/options/schema";
import type { Candidate } from "./trials";

/** Its lists are added to the candidate's. */
export type Move = Candidate;

/** The numbers that projects use. `column-limit` has none: code that was formatted with it stays the same without. */
const NUMBERS: Partial<Record<keyof Options, readonly number[]>> = {
  indentation: [4, 2, 3, 1, 5, 6, 8],
  "newlines-between-decls": [1, 2, 0, 3],
};

const movesOf = (key: keyof Options, values: readonly unknown[]): Move[] => values.map((value) => ({ [key]: value }));

export const INDENTATIONS = movesOf("indentation", NUMBERS.indentation ?? []);

/** Fourmolu's own keys only, so that the team's Fourmolu gives the same result. */
const STYLES = OPTIONS.filter(({ key, style }) => style && key in FOURMOLU_KEYS).flatMap(
  ({ key, words, integer, default: fallback }) =>
    movesOf(key, integer ? (NUMBERS[key] ?? []) : typeof fallback === "boolean" ? [true, false] : words),
);

export const FOURMOLU_PINS = movesOf("fourmolu-version", FOURMOLU_RELEASES.toReversed()).map((pin): Move => ({
  ...pin,
  "ormolu-version": null,
}));
export const ORMOLU_PINS = movesOf("ormolu-version", ORMOLU_RELEASES.toReversed());

/** The changes of style that have an effect under the candidate's release. */
export function styleMoves(candidate: Candidate): Move[] {
  const release = releaseOf(candidate);
  return STYLES.filter((move) => Object.entries(move).every(([key, value]) => knowsValue(release, key, value)));
}

export function moved(candidate: Candidate, move: Move): Candidate {
  const joined = (key: "fixities" | "reexports") => move[key] && { [key]: [...(candidate[key] ?? []), ...move[key]] };
  return { ...candidate, ...move, ...joined("fixities"), ...joined("reexports") };
}
