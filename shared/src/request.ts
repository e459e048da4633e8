import type { FixitySettings } from "./fixity/settings";
import type { Style } from "./options/schema";

/** Everything besides the text that a result depends on. Plain data, so it can cross threads. */
export interface FormatRequest {
  readonly style: Style;
  readonly fixity: FixitySettings;
  /** As given to `-o`. */
  readonly ghcOptions: readonly string[];
  /** The package's `default-language`, then its `default-extensions`. */
  readonly packageExtensions: readonly string[];
  /** The package does not list this module, so `qualified` stays on the side where it was written. */
  readonly unlisted: boolean;
  readonly localModules: readonly string[];
  readonly sourceType: "module" | "sig";
  /** Format only what covers these lines. Null formats everything. */
  readonly ranges: readonly LineRange[] | null;
  /** Skip the safety check. */
  readonly unsafe: boolean;
  readonly checkIdempotence: boolean;
  /** Repeat until the text no longer changes. */
  readonly settle: boolean;
  /** Leave top-level declarations that do not parse as they are, and format the rest. */
  readonly skipBroken: boolean;
}

/** From 1, inclusive. `end` may lie past the last line. */
export interface LineRange {
  readonly start: number;
  readonly end: number;
}
