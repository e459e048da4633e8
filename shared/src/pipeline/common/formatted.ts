import { attempt, SourceError } from "../../source/source-error";
import type { DeclaredName } from "../../variable-order/changes";

/** A message about an offset into the text that was formatted. */
export interface Remark {
  readonly message: string;
  readonly offset: number;
  /** Makes it a warning only if the whole file can tell the order of this name's type variables. */
  readonly reordered?: DeclaredName;
}

export interface Formatted {
  readonly text: string;
  readonly warnings: readonly Remark[];
  /** Why some declarations were left as they are. */
  readonly skipped: readonly Remark[];
  /** Why some branches were left as they are. Only for those who ask. */
  readonly notes?: readonly Remark[];
  /** Fourmolu refuses or damages this text, so there are no bytes of its to match. */
  readonly rescued?: boolean;
}

export function verbatim(text: string): Formatted {
  return { text, warnings: [], skipped: [] };
}

export function concatenate(parts: readonly Formatted[]): Formatted {
  const whole = { text: "", warnings: [] as Remark[], skipped: [] as Remark[], notes: [] as Remark[] };
  for (const { text, warnings, skipped, notes = [] } of parts) {
    whole.text += text;
    for (const warning of warnings) whole.warnings.push(warning);
    for (const cause of skipped) whole.skipped.push(cause);
    for (const note of notes) whole.notes.push(note);
  }
  return { ...whole, rescued: parts.some(({ rescued }) => rescued) };
}

/** Formats part of a text, and moves every offset that comes back or is thrown into the whole. */
export function relocated(locate: (offset: number) => number, format: () => Formatted): Formatted {
  const result = attempt(format);
  if (result instanceof SourceError)
    throw new SourceError(result.kind, result.message, locate(result.offset), result.texts);
  const move = (remark: Remark): Remark => ({ ...remark, offset: locate(remark.offset) });
  return {
    ...result,
    warnings: result.warnings.map(move),
    skipped: result.skipped.map(move),
    notes: result.notes?.map(move),
  };
}
