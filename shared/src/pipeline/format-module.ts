import { type ParsedModule, parseModule } from "../comments/parsed-module";
import { inferFixities } from "../fixity/inference";
import type { FixityLookup } from "../fixity/settings";
import { groupImports } from "../imports/groups";
import { editionOf } from "../editions/edition";
import { type Printed, printModule } from "../print/module/module";
import { SourceError } from "../source/source-error";
import type { Module } from "../syntax/tree";
import { checkOutput } from "../verify/check";
import type { Formatted, Run } from "./run";

const HIDING_WARNING = "these `hiding` imports were merged, as Fourmolu does, so they now hide more names than before";

export function fixitiesFor(run: Run, { header, imports }: Pick<Module, "header" | "imports">): FixityLookup {
  const implicitPrelude = run.extensions.has("ImplicitPrelude") && header?.name.text !== "Prelude";
  return inferFixities(run.request.fixity, imports, implicitPrelude);
}

/** Prints without checking the result. */
export function printParsed(run: Run, parsed: ParsedModule, mending: boolean): Formatted & Printed {
  const { request, extensions, sourceType } = run;
  const { style } = request;
  const edition = editionOf(style);
  const fixityOf = run.fixityOf ?? fixitiesFor(run, parsed.module);
  const { groups, widenedHiding } = groupImports(parsed.module.imports, parsed.source, { ...request, edition });
  const qualifiedSide = request.unlisted ? "written" : extensions.has("ImportQualifiedPost") ? "after" : "before";
  return {
    ...printModule(parsed, { groups, qualifiedSide }, { style, edition, extensions, fixityOf, sourceType, mending }),
    warnings: widenedHiding.map(({ start }) => ({ message: HIDING_WARNING, offset: start })),
    skipped: [],
  };
}

/** Parses, prints and checks a text that has no raw lines. Fourmolu's layout is given up only if it does harm. */
export function formatModule(run: Run, text: string): Formatted {
  const parsed = parseModule(run, text);
  const exact = printParsed(run, parsed, false);
  if (run.request.unsafe || !(checkOutput(run, parsed, exact.text) instanceof SourceError)) return exact;
  const mended = printParsed(run, parsed, true);
  const verdict = checkOutput(run, parsed, mended.text);
  if (verdict instanceof SourceError) throw explained(run, verdict);
  return mended;
}

/** One failure of the check is the user's to mend, not ours. */
function explained({ request, extensions }: Run, error: SourceError): SourceError {
  if (request.style.unicode !== "always" || extensions.has("UnicodeSyntax")) return error;
  const message = "`unicode: always` needs the UnicodeSyntax extension in this module. Nothing was changed.";
  return new SourceError(error.kind, message, error.offset, error.texts);
}
