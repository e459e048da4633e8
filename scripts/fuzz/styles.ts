import fc from "fast-check";
import { arrivalOfKey, knowsValue } from "../../shared/src/editions/known-keys";
import {
  FOURMOLU_RELEASES,
  type FourmoluRelease,
  ORMOLU_RELEASES,
  type Pin,
  releaseOf,
  VERSION_KEYS,
} from "../../shared/src/editions/releases";
import { OPTIONS } from "../../shared/src/options/catalog";
import type { Style } from "../../shared/src/options/schema";

const NUMBERS: Record<string, readonly number[]> = {
  indentation: [2, 3, 4, 8],
  "column-limit": [40, 80],
  "line-width": [40, 80],
  "newlines-between-decls": [0, 1, 2],
};

/** Without UnicodeSyntax, `unicode: always` gives code that does not parse, here as in Fourmolu. */
const isUsable = (key: string, word: string): boolean => key !== "unicode" || word !== "always";
const valueOf = (word: string): string | boolean => (word === "true" || word === "false" ? word === "true" : word);

/** Any combination of the style options. It follows the schema, so a new option joins by itself. */
export const anyStyle = fc.record(
  Object.fromEntries(
    OPTIONS.filter(({ style }) => style).map(({ key, words }) => [
      key,
      fc.constantFrom(...words.filter((word) => isUsable(key, word)).map(valueOf), ...(NUMBERS[key] ?? [])),
    ]),
  ),
  { requiredKeys: [], noNullPrototype: true },
) as fc.Arbitrary<Partial<Style>>;

/** A style that pins a release, with only the options that it knows. */
function pinned(pin: Pin, style: Partial<Style>, keeps: (key: string) => boolean = () => true): Partial<Style> {
  const known = Object.entries(style).filter(([key, value]) => keeps(key) && knowsValue(releaseOf(pin), key, value));
  return { ...Object.fromEntries(known.filter(([key]) => !VERSION_KEYS.some((other) => other === key))), ...pin };
}

const anyPin = fc.oneof(
  {
    weight: 4,
    arbitrary: fc.constantFrom(...FOURMOLU_RELEASES).map((release): Pin => ({ "fourmolu-version": release })),
  },
  { weight: 1, arbitrary: fc.constantFrom(...ORMOLU_RELEASES).map((release): Pin => ({ "ormolu-version": release })) },
);

/** Any options under any edition. */
export const anyPinnedStyle = fc.tuple(anyPin, anyStyle).map(([pin, style]) => pinned(pin, style));

/** Without Treemolu's own options, so that this release should give the same bytes. */
export function anyStyleOfFourmolu(release: FourmoluRelease): fc.Arbitrary<Partial<Style>> {
  return anyStyle.map((style) => pinned({ "fourmolu-version": release }, style, (key) => arrivalOfKey(key) !== null));
}
