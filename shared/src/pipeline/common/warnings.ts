import { witnessOf } from "../../variable-order/witness";
import type { FileContext } from "./context";
import type { Formatted } from "./formatted";

/** Drops the warnings that the rest of the file shows to be harmless, which the piece that gave them could not see. */
export function withRelevantWarnings({ extensions }: FileContext, text: string, formatted: Formatted): Formatted {
  if (!formatted.warnings.some(({ reordered }) => reordered)) return formatted;
  const canTell = witnessOf(text, extensions);
  return { ...formatted, warnings: formatted.warnings.filter(({ reordered }) => !reordered || canTell(reordered)) };
}
