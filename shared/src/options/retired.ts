import type { Style } from "./schema";

const DIFF_FRIENDLY = "diff-friendly-import-export";
const COMMA_STYLE = "import-export-comma-style";
const SHORT_COMMA_STYLE = "ie-comma-style";

/** The keys that Fourmolu 0.8 replaced by `import-export-style`, with the values that they took. */
export const RETIRED_KEYS: ReadonlyMap<string, readonly unknown[]> = new Map<string, readonly unknown[]>([
  [DIFF_FRIENDLY, [true, false]],
  [COMMA_STYLE, ["leading", "trailing"]],
  [SHORT_COMMA_STYLE, ["leading", "trailing"]],
]);

/** The present style that comes closest to what the retired keys among these settings meant. */
export function styleOfRetiredKeys(settings: Readonly<Record<string, unknown>>): Style["import-export-style"] {
  if ((settings[COMMA_STYLE] ?? settings[SHORT_COMMA_STYLE]) === "leading") return "leading";
  return settings[DIFF_FRIENDLY] === false ? "trailing" : "diff-friendly";
}
