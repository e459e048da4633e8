import { parseModule } from "../../comments/parsed-module";
import { MENDINGS } from "../../print/mending";
import { SourceError } from "../../source/source-error";
import { itemAt } from "../../syntax/spans";
import { checkOutput, findFault } from "../../verify/check";
import type { FileContext } from "../common/context";
import type { Formatted } from "../common/formatted";
import { fitted, hasLineWidth, skipsCheck } from "./line-width";
import { printParsed } from "./print-parsed";

/**
 * Parses, prints and checks a text that has no raw lines. Fourmolu's layout is given up only if it does harm.
 * The result is going to stand at `margin`.
 */
export function formatModule(context: FileContext, text: string, margin = 0): Formatted {
  const parsed = parseModule(context, text);
  if (skipsCheck(context.request)) return printParsed(context, parsed, "none");
  const failures: SourceError[] = [];
  for (const mending of MENDINGS) {
    const printed = printParsed(context, parsed, mending);
    const checked = (hasLineWidth(context.request) ? checkOutput : findFault)(context, parsed, printed.text);
    if (checked instanceof SourceError) failures.push(checked);
    else if (checked === null) return printed;
    else return { ...printed, text: fitted(context, parsed, { text: printed.text, parsed: checked }, margin) };
  }
  throw explained(context, itemAt(failures, -1));
}

/** One failure of the check is the user's to mend, not ours. */
function explained({ request, extensions }: FileContext, error: SourceError): SourceError {
  if (request.style.unicode !== "always" || extensions.has("UnicodeSyntax")) return error;
  const message = "`unicode: always` needs the UnicodeSyntax extension in this module. Nothing was changed.";
  return new SourceError(error.kind, message, error.offset, error.texts);
}
