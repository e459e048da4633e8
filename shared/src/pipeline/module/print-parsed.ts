import type { ParsedModule } from "../../comments/parsed-module";
import { inferFixities } from "../../fixity/inference";
import type { FixityLookup } from "../../fixity/settings";
import { groupImports } from "../../imports/groups";
import type { Mending } from "../../print/mending";
import { type Printed, printModule } from "../../print/module/module";
import type { PrintSettings } from "../../print/writer/writer";
import { findBracedBlocks } from "../../print/writer/written-braces";
import type { Module } from "../../syntax/tree";
import { findReorderings } from "../../variable-order/changes";
import type { FileContext } from "../common/context";
import type { Formatted } from "../common/formatted";

export function fixitiesFor(
  context: FileContext,
  { header, imports }: Pick<Module, "header" | "imports">,
): FixityLookup {
  const implicitPrelude = context.extensions.has("ImplicitPrelude") && header?.name.text !== "Prelude";
  return inferFixities(context.fixityTable, context.edition, context.request.fixity, { imports, implicitPrelude });
}

export function printSettings(context: FileContext, { module, lexed }: ParsedModule, mending: Mending): PrintSettings {
  const { request, edition, extensions, sourceType } = context;
  const fixityOf = context.fixityOf ?? fixitiesFor(context, module);
  const bracedBlocks = mending === "braces" ? findBracedBlocks(lexed.tokens) : null;
  return { style: request.style, edition, extensions, fixityOf, sourceType, mending: mending !== "none", bracedBlocks };
}

/** Prints without checking the result. */
export function printParsed(
  context: FileContext,
  parsed: ParsedModule,
  mending: Mending,
): Formatted & Pick<Printed, "hasLeftovers"> {
  const { request, edition, extensions } = context;
  const arranging = { ...request, edition, fences: context.fences, implicitPrelude: extensions.has("ImplicitPrelude") };
  const { groups, hidingChanges } = groupImports(
    parsed.module.imports,
    parsed.comments.queue,
    parsed.source,
    arranging,
  );
  const qualifiedSide = context.assessment.movesQualified ? "after" : "written";
  const settings = printSettings(context, parsed, mending);
  const { sortedContexts, ...printed } = printModule(
    parsed,
    { groups, qualifiedSide, pragmaOrder: context.pragmaOrder },
    settings,
  );
  const reordered = findReorderings(parsed.module.declarations, sortedContexts);
  return { ...printed, warnings: [...hidingChanges, ...reordered], skipped: [] };
}
