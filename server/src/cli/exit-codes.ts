import type { FormatErrorKind } from "../../../shared/src/result";

/** Fourmolu's documented table. */
export const Exit = {
  success: 0,
  /** A usage error, a file that cannot be read or written, or an input past a limit. */
  general: 1,
  syntax: 3,
  outputSyntax: 4,
  outputChanged: 5,
  notIdempotent: 6,
  ghcOption: 7,
  package: 8,
  stdinWithoutPath: 9,
  unformatted: 100,
  stdinInPlace: 101,
  severalFiles: 102,
  config: 400,
} as const;

export type ExitCode = (typeof Exit)[keyof typeof Exit];

export const EXIT_OF_ERROR: Record<FormatErrorKind, ExitCode> = {
  syntax: Exit.syntax,
  "ghc-option": Exit.ghcOption,
  limit: Exit.general,
  "output-syntax": Exit.outputSyntax,
  "output-changed": Exit.outputChanged,
  "not-idempotent": Exit.notIdempotent,
};

/** The code of a run, from those of its inputs. */
export function overallExitCode(codes: readonly ExitCode[]): ExitCode {
  const failures = codes.filter((code) => code !== Exit.success);
  const [first] = failures;
  if (first === undefined) return Exit.success;
  if (failures.includes(Exit.config)) return Exit.config;
  if (codes.length === 1 || failures.every((code) => code === Exit.unformatted)) return first;
  return Exit.severalFiles;
}
