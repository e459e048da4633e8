import type { ParsedModule } from "../comments/parsed-module";
import { MENDINGS } from "../print/mending";
import { SourceError } from "../source/source-error";
import { checkOutput } from "../verify/check";
import { chooseBreaks } from "./choose";
import { type Fitting, type LineBreaks, withBreaks } from "./fitting";
import { harmlessBreaks } from "./harmless";

const MAX_PASSES = 10;

/** A result of the printer that has passed the safety check, which also parsed it. */
export interface Checked {
  readonly text: string;
  readonly parsed: ParsedModule;
}

/**
 * Breaks the long lines of a formatted module. Passes repeat until one changes nothing, which shows both that a further
 * run would change nothing and that Fourmolu accepts the text. Every pass is checked against the user's own input.
 */
export function fitToWidth(fitting: Fitting, input: ParsedModule, formatted: Checked): Checked {
  let first: Checked | undefined;
  let current = formatted;
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    const breaks = chooseBreaks(current.parsed, fitting.settings, fitting.width);
    if (breaks.length === 0 && formatted.parsed === input && pass === 0) return current;
    const next = printPass(fitting, input, current, breaks);
    if (next === current) return current;
    first ??= next;
    current = next;
  }
  // Fourmolu moves some comments further on every pass.
  return first ?? formatted;
}

/** With all the breaks if the safety check allows. The printer mends only where it has to without them too. */
function printPass(fitting: Fitting, input: ParsedModule, current: Checked, breaks: readonly LineBreaks[]): Checked {
  for (const mending of MENDINGS) {
    const print = (some: readonly LineBreaks[]): Checked | null => {
      const text = fitting.print(withBreaks(current.parsed, some), mending);
      if (text === current.text) return current;
      const parsed = checkOutput(fitting.reader, input, text);
      return parsed instanceof SourceError ? null : { text, parsed };
    };
    const withAll = print(breaks);
    if (withAll) return withAll;
    const withNone = breaks.length > 0 && print([]);
    if (withNone) return print(harmlessBreaks(fitting, current.parsed, breaks, mending)) ?? withNone;
  }
  return current;
}
