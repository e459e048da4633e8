import { since } from "./history";
import type { FourmoluRelease, Release } from "./releases";
import { FOURMOLU_KEYS, LATER_RULE_KEYS, LATER_VALUES } from "./switches";

/** The release that brought a key of Fourmolu's. Null for any other key. */
export function arrivalOfKey(key: string): FourmoluRelease | null {
  return Object.hasOwn(FOURMOLU_KEYS, key) ? FOURMOLU_KEYS[key as keyof typeof FOURMOLU_KEYS] : null;
}

/** The release that brought a key of an import rule, if it came later than `import-grouping`. */
export function arrivalOfRuleKey(key: string): FourmoluRelease | null {
  return LATER_RULE_KEYS.find((later) => later.key === key)?.since ?? null;
}

/** The release that brought a value, if it came later than its key. */
export function arrivalOfValue(key: string, value: unknown): FourmoluRelease | null {
  return LATER_VALUES.find((later) => later.key === key && later.value === value)?.since ?? null;
}

/** Ormolu has no style to set, but takes these from its flags and from `.ormolu`. */
const ORMOLU_KEYS = ["fixities", "reexports"];

/** Whether the key has an effect in this release. Treemolu's own keys have one in every release. */
export function knowsKey(release: Release, key: string): boolean {
  const arrival = arrivalOfKey(key);
  return arrival === null || (since(arrival)(release) && (release.ormolu === null || ORMOLU_KEYS.includes(key)));
}

export function knowsValue(release: Release, key: string, value: unknown): boolean {
  const arrival = arrivalOfValue(key, value);
  return knowsKey(release, key) && (arrival === null || since(arrival)(release));
}
