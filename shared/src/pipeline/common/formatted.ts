import { attempt, SourceError } from "../../source/source-error";

/** A message about an offset into the text that was formatted. */
export interface Remark {
  readonly message: string;
  readonly offset: number;
}

export interface Formatted {
  readonly text: string;
  readonly warnings: readonly Remark[];
  /** Why some declarations were left as they are. */
  readonly skipped: readonly Remark[];
}

export function verbatim(text: string): Formatted {
  return { text, warnings: [], skipped: [] };
}

export function concatenate(parts: readonly Formatted[]): Formatted {
  const whole = { text: "", warnings: [] as Remark[], skipped: [] as Remark[] };
  for (const { text, warnings, skipped } of parts) {
    whole.text += text;
    for (const warning of warnings) whole.warnings.push(warning);
    for (const cause of skipped) whole.skipped.push(cause);
  }
  return whole;
}

/** Formats part of a text, and moves every offset that comes back or is thrown into the whole. */
export function relocated(locate: (offset: number) => number, format: () => Formatted): Formatted {
  const result = attempt(format);
  if (result instanceof SourceError)
    throw new SourceError(result.kind, result.message, locate(result.offset), result.texts);
  const move = ({ message, offset }: Remark): Remark => ({ message, offset: locate(offset) });
  return { text: result.text, warnings: result.warnings.map(move), skipped: result.skipped.map(move) };
}
