/** The library entry. Whatever it exports is public API. */
import type { Formatter } from "../../shared/src/formatter";
import { validateForRelease } from "../../shared/src/options/for-release";
import { requestFor } from "../../shared/src/request";
import type { FormatErrorKind, Notice } from "../../shared/src/result";
import { loadFormatter } from "./load-formatter";
import type { Options } from "../../shared/src/options/schema";

export type { Notice };

/** The keys of `fourmolu.yaml`, and what a `.cabal` file would tell. */
export interface FormatOptions extends Partial<Omit<Options, "extensions" | "fourmolu-version" | "ormolu-version">> {
  /** The release of Fourmolu to match, in any spelling, such as `"0.21"` or `"0.19.0.1"`. The default is 0.20. */
  "fourmolu-version"?: string | number;
  /** The release of Ormolu to match instead. */
  "ormolu-version"?: string | number | null;
  /** Language extensions that are on without a pragma, such as `"OverloadedRecordDot"` or `"GHC2021"`. */
  extensions?: readonly string[];
  /** Dependencies besides `base`, for the fixities of their operators. */
  packages?: readonly string[];
  /** `"sig"` for a Backpack signature. */
  "source-type"?: "module" | "sig";
}

export type FormatError =
  | (Notice & { readonly kind: FormatErrorKind })
  /** An option is unknown or has a bad value. */
  | { readonly kind: "options"; readonly message: string };

export type FormatResult =
  | { readonly ok: true; readonly text: string; readonly warnings: readonly Notice[] }
  | { readonly ok: false; readonly error: FormatError };

let formatter: Promise<Formatter> | undefined;

/** Formats a Haskell module. It reads no settings from the disk, and reports bad input in its result. */
export async function format(text: string, options: FormatOptions = {}): Promise<FormatResult> {
  if (typeof text !== "string") throw new TypeError("The text to format must be a string.");
  const { extensions = [], packages = [], "source-type": sourceType = "module", ...settings } = options;
  if (![extensions, packages].every(isListOfStrings))
    return badOptions("extensions and packages must be lists of strings");
  if (sourceType !== "module" && sourceType !== "sig") return badOptions("source-type must be module or sig");
  const validated = validateForRelease(settings, {});
  if (!validated.ok) return badOptions(validated.error.message);
  // What a config file is forgiven is a mistake in a program.
  const mistake = validated.warnings.find((warning) => !warning.aboutRelease);
  if (mistake) return badOptions(mistake.message);
  const aboutRelease = validated.warnings.map(({ message }) => ({ message, line: 1, column: 1, offset: 0 }));

  const request = requestFor(validated.options, { packageExtensions: extensions, sourceType });
  const fixity = { ...request.fixity, packages: [...request.fixity.packages, ...packages] };
  const result = (await (formatter ??= loadFormatter())).format(text, { ...request, fixity });
  if (result.ok) return { ok: true, text: result.text, warnings: [...aboutRelease, ...result.warnings] };
  const { kind, message, line, column, offset } = result.error;
  return { ok: false, error: { kind, message, line, column, offset } };
}

function isListOfStrings(value: unknown): boolean {
  return Array.isArray(value) && value.every((item) => typeof item === "string");
}

function badOptions(message: string): FormatResult {
  return { ok: false, error: { kind: "options", message } };
}
