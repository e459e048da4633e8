import { parseModule } from "../../comments/parsed-module";
import { SourceError } from "../../source/source-error";
import { checkOutput } from "../../verify/check";
import type { FileContext } from "../common/context";
import type { Formatted } from "../common/formatted";
import { fitted, skipsCheck } from "./line-width";
import { printParsed } from "./print-parsed";

/**
 * Parses, prints and checks a text that has no raw lines. Fourmolu's layout is given up only if it does harm.
 * The result is going to stand at `margin`.
 */
export function formatModule(context: FileContext, text: string, margin = 0): Formatted {
  const parsed = parseModule(context, text);
  let printed = printParsed(context, parsed, false);
  if (skipsCheck(context.request)) return printed;
  let checked = checkOutput(context, parsed, printed.text);
  if (checked instanceof SourceError) {
    printed = printParsed(context, parsed, true);
    checked = checkOutput(context, parsed, printed.text);
    if (checked instanceof SourceError) throw explained(context, checked);
  }
  return { ...printed, text: fitted(context, parsed, { text: printed.text, parsed: checked }, margin) };
}

/** One failure of the check is the user's to mend, not ours. */
function explained({ request, extensions }: FileContext, error: SourceError): SourceError {
  if (request.style.unicode !== "always" || extensions.has("UnicodeSyntax")) return error;
  const message = "`unicode: always` needs the UnicodeSyntax extension in this module. Nothing was changed.";
  return new SourceError(error.kind, message, error.offset, error.texts);
}
