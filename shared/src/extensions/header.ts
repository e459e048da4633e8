import { type HeaderOption, readHeader } from "../source/header-options";
import { blankLines, fourmoluCppLines, hasHashLine, splitLines } from "../source/raw-lines";

export interface Header {
  /** From the pragmas that Fourmolu reads: those before the first token, outside conditionals. */
  readonly options: readonly HeaderOption[];
  /** Where that token starts. */
  readonly end: number;
  /** The file without its CPP lines and conditionals, at the same offsets. */
  readonly unconditional: string;
}

/** Throws a SourceError for a pragma that is malformed. */
export function headerOf(text: string): Header {
  let unconditional = text;
  if (hasHashLine(text)) {
    const lines = splitLines(text);
    const isCpp = fourmoluCppLines(lines);
    unconditional = blankLines(lines, (index) => isCpp[index]);
  }
  return { ...readHeader(unconditional), unconditional };
}

/**
 * Whether something that is no pragma stands among the pragmas, as it does in the middle of an edit.
 *
 *     {-# LANGUAGE GADTs #-}}                  the header ends at the second brace
 *     {-# LANGUAGE OverloadedRecordDot #-}     so this is not read
 *     module Compass where
 */
export function isCutShort({ unconditional, end }: Header): boolean {
  const rest = unconditional.slice(end);
  const body = [/^module\b/m, /^import\b/m].map((keyword) => rest.search(keyword)).find((at) => at >= 0);
  return /\b(?:LANGUAGE|OPTIONS_GHC)\b|\b(?:language|options_ghc)\b.*#-/.test(rest.slice(0, body));
}
