import fc from "fast-check";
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
