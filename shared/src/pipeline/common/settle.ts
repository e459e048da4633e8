import { SourceError } from "../../source/source-error";
import type { Formatted } from "./formatted";

const MAX_PASSES = 8;

/**
 * Fourmolu's first pass is not always stable. The remarks are those of the first pass, which saw the user's text.
 * A text that never settles gets that pass's result too, since each further one would only move it further.
 */
export function settle(before: string, first: Formatted, formatAgain: (text: string) => Formatted): Formatted {
  let [previous, text] = [before, first.text];
  for (let pass = 1; pass < MAX_PASSES && text !== previous; pass++) [previous, text] = [text, formatAgain(text).text];
  return text === previous ? { ...first, text } : first;
}

export function assertIdempotent(once: string, twice: string): void {
  if (once === twice) return;
  throw new SourceError("not-idempotent", "formatting is not idempotent: a second pass changes the result", 0, {
    before: once,
    after: twice,
  });
}
