/** The single changes by which the search gets from one candidate to the next. */
import { arrivalOfValue, knowsKey } from "../../../../shared/src/editions/known-keys";
import { FOURMOLU_RELEASES, ORMOLU_RELEASES, releaseOf } from "../../../../shared/src/editions/releases";
import { FOURMOLU_KEYS, LATER_VALUES } from "../../../../shared/src/editions/switches";
import { OPTIONS } from "../../../../shared/src/options/catalog";
import type { Options } from "../../../../shared/src/options/schema";
import type { Candidate } from "./trials";

/** Its lists are added to the candidate's. */
export type Move = Candidate;

/** The numbers that projects use. */
const NUMBERS: Partial<Record<keyof Options, readonly number[]>> = {
  indentation: [4, 2, 3, 1, 5, 6, 8],
  "column-limit": [120, 100, 80, 60, 40],
  "newlines-between-decls": [1, 2, 0, 3],
};

const movesOf = (key: keyof Options, values: readonly unknown[]): Move[] => values.map((value) => ({ [key]: value }));

export const INDENTATIONS = movesOf("indentation", NUMBERS.indentation ?? []);

/**
 * Fourmolu's own keys only, so that the team's Fourmolu gives the same result. Of two moves that tie the earlier wins,
 * so `auto` comes last: what a stricter value writes passes under `auto` too, but not the other way round.
 */
const STYLES = OPTIONS.filter(({ key, style }) => style && key in FOURMOLU_KEYS).flatMap(({ key, words }) => {
  const values = words.map((word) => (word === "true" || word === "false" ? word === "true" : word));
  const strictFirst = values.toSorted((a, b) => Number(a === "auto") - Number(b === "auto"));
  return movesOf(key, [...strictFirst, ...(NUMBERS[key] ?? [])]);
});

export const FOURMOLU_PINS = movesOf("fourmolu-version", FOURMOLU_RELEASES.toReversed()).map((pin): Move => ({
  ...pin,
  "ormolu-version": null,
}));
export const ORMOLU_PINS = movesOf("ormolu-version", ORMOLU_RELEASES.toReversed());

/** `haddock-style: auto` leaves any Haddock as it is, and so would hide the signs of an older release. */
export const LENIENT = LATER_VALUES.map(({ key, value, since }): Move => ({ [key]: value, "fourmolu-version": since }));

/** The changes of style that have an effect under the candidate's release. */
export function styleMoves(candidate: Candidate): Move[] {
  const release = releaseOf(candidate);
  const limit = candidate["column-limit"];
  const nearLimits = typeof limit === "number" ? [-10, 10, -5, 5, -2, 2, -1, 1].map((step) => limit + step) : [];
  return [...STYLES, ...movesOf("column-limit", nearLimits)].filter((move) =>
    Object.entries(move).every(([key, value]) => knowsKey(release, key) && arrivalOfValue(key, value) === null),
  );
}

export function moved(candidate: Candidate, move: Move): Candidate {
  const joined = (key: "fixities" | "reexports") => move[key] && { [key]: [...(candidate[key] ?? []), ...move[key]] };
  return { ...candidate, ...move, ...joined("fixities"), ...joined("reexports") };
}

/** A way to take back each option, and each line of a list, that the user did not give. */
export function simplifications(candidate: Candidate, given: Candidate): ((present: Candidate) => Candidate)[] {
  return Object.keys(candidate).flatMap((key) => {
    if (key === "fixities" || key === "reexports") {
      const lines = candidate[key]?.filter((line) => !given[key]?.includes(line)) ?? [];
      return lines.map((line) => (present: Candidate) => ({
        ...present,
        [key]: present[key]?.filter((other) => other !== line),
      }));
    }
    if (key in given || key.endsWith("-version")) return [];
    return (present: Candidate) => Object.fromEntries(Object.entries(present).filter(([other]) => other !== key));
  });
}
