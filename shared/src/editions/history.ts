/** The words in which the table of switches is written. */
import { compareVersions, type FourmoluRelease, type OrmoluRelease, type Release } from "./releases";

/** The value that a switch has in each release. */
export type History<Value = boolean> = (release: Release) => Value;

/** On from this release of Fourmolu, and in the Ormolu that it contains. */
export function since(first: FourmoluRelease): History {
  return ({ fourmolu }) => compareVersions(fourmolu, first) >= 0;
}

/** On until this release ended it. */
export function before(end: FourmoluRelease): History {
  return ({ fourmolu }) => compareVersions(fourmolu, end) < 0;
}

/** Brought by the first release, and ended by the second. */
export function between(first: FourmoluRelease, end: FourmoluRelease): History {
  return (release) => since(first)(release) && before(end)(release);
}

/** Never on in Ormolu. */
export function fourmoluOnly(history: History = () => true): History {
  return (release) => release.ormolu === null && history(release);
}

/** Never on in Fourmolu, and on in Ormolu until the given release of it, if any, ended it. */
export function ormoluOnly(end?: OrmoluRelease): History {
  return ({ ormolu }) => ormolu !== null && (end === undefined || compareVersions(ormolu, end) < 0);
}

/** A choice among several: `choice("a", { "0.16": "b", "0.18": "c" })` is "b" from 0.16 to 0.17. */
export function choice<const First, const Later>(
  first: First,
  changes: Partial<Record<FourmoluRelease, Later>>,
): History<First | Later> {
  const steps = Object.entries(changes) as [FourmoluRelease, Later][];
  return (release) => steps.findLast(([start]) => since(start)(release))?.[1] ?? first;
}
