import { type ParsedModule, parseModule } from "../../comments/parsed-module";
import { inferFixities } from "../../fixity/inference";
import type { FixityLookup } from "../../fixity/settings";
import { groupImports } from "../../imports/groups";
import { editionOf } from "../../editions/edition";
import { type Printed, printModule } from "../../print/module/module";
import { SourceError } from "../../source/source-error";
import type { Module } from "../../syntax/tree";
import { checkOutput } from "../../verify/check";
import type { FileContext } from "../common/context";
import type { Formatted } from "../common/formatted";

const HIDING_WARNING = "these `hiding` imports were merged, as Fourmolu does, so they now hide more names than before";

export function fixitiesFor(
  context: FileContext,
  { header, imports }: Pick<Module, "header" | "imports">,
): FixityLookup {
  const implicitPrelude = context.extensions.has("ImplicitPrelude") && header?.name.text !== "Prelude";
  return inferFixities(context.request.fixity, imports, implicitPrelude);
}

/** Prints without checking the result. */
export function printParsed(context: FileContext, parsed: ParsedModule, mending: boolean): Formatted & Printed {
  const { request, extensions, sourceType } = context;
  const { style } = request;
  const edition = editionOf(style);
  const fixityOf = context.fixityOf ?? fixitiesFor(context, parsed.module);
  const { groups, widenedHiding } = groupImports(parsed.module.imports, parsed.source, { ...request, edition });
  const qualifiedSide = request.unlisted ? "written" : extensions.has("ImportQualifiedPost") ? "after" : "before";
  return {
    ...printModule(parsed, { groups, qualifiedSide }, { style, edition, extensions, fixityOf, sourceType, mending }),
    warnings: widenedHiding.map(({ start }) => ({ message: HIDING_WARNING, offset: start })),
    skipped: [],
  };
}

/** Parses, prints and checks a text that has no raw lines. Fourmolu's layout is given up only if it does harm. */
export function formatModule(context: FileContext, text: string): Formatted {
  const parsed = parseModule(context, text);
  const exact = printParsed(context, parsed, false);
  if (context.request.unsafe || !(checkOutput(context, parsed, exact.text) instanceof SourceError)) return exact;
  const mended = printParsed(context, parsed, true);
  const verdict = checkOutput(context, parsed, mended.text);
  if (verdict instanceof SourceError) throw explained(context, verdict);
  return mended;
}

/** One failure of the check is the user's to mend, not ours. */
function explained({ request, extensions }: FileContext, error: SourceError): SourceError {
  if (request.style.unicode !== "always" || extensions.has("UnicodeSyntax")) return error;
  const message = "`unicode: always` needs the UnicodeSyntax extension in this module. Nothing was changed.";
  return new SourceError(error.kind, message, error.offset, error.texts);
}
