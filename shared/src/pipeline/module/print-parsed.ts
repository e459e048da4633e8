import type { ParsedModule } from "../../comments/parsed-module";
import { inferFixities } from "../../fixity/inference";
import type { FixityLookup } from "../../fixity/settings";
import { groupImports } from "../../imports/groups";
import { type Printed, printModule } from "../../print/module/module";
import type { PrintSettings } from "../../print/writer/writer";
import type { Module } from "../../syntax/tree";
import type { FileContext } from "../common/context";
import type { Formatted } from "../common/formatted";

const HIDING_WARNING = "these `hiding` imports were merged, as Fourmolu does, so they now hide more names than before";

export function fixitiesFor(
  context: FileContext,
  { header, imports }: Pick<Module, "header" | "imports">,
): FixityLookup {
  const implicitPrelude = context.extensions.has("ImplicitPrelude") && header?.name.text !== "Prelude";
  return inferFixities(context.fixityTable, context.edition, context.request.fixity, { imports, implicitPrelude });
}

export function printSettings(context: FileContext, { module }: ParsedModule, mending: boolean): PrintSettings {
  const { request, edition, extensions, sourceType } = context;
  const fixityOf = context.fixityOf ?? fixitiesFor(context, module);
  return { style: request.style, edition, extensions, fixityOf, sourceType, mending };
}

/** Prints without checking the result. */
export function printParsed(context: FileContext, parsed: ParsedModule, mending: boolean): Formatted & Printed {
  const { request, edition, extensions } = context;
  const { groups, widenedHiding } = groupImports(parsed.module.imports, parsed.source, { ...request, edition });
  const qualifiedSide = request.unlisted ? "written" : extensions.has("ImportQualifiedPost") ? "after" : "before";
  return {
    ...printModule(parsed, { groups, qualifiedSide }, printSettings(context, parsed, mending)),
    warnings: widenedHiding.map(({ start }) => ({ message: HIDING_WARNING, offset: start })),
    skipped: [],
  };
}
