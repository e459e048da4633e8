import type { ParsedModule } from "../../comments/parsed-module";
import { cover } from "../../syntax/spans";
import type { Import } from "../../syntax/tree";
import type { SortedContexts } from "../../variable-order/changes";
import { printDeclarations } from "../constructs/declaration-sequence";
import { printComment } from "../placement/print-comments";
import { placementFor } from "../placement/strategy";
import { type PrintSettings, Writer } from "../writer/writer";
import { printFilePragmas } from "./file-pragmas";
import { printHeader } from "./header";
import { printImport, type QualifiedSide } from "./imports";

/** How the pragmas and imports are arranged. */
export interface Arrangement {
  readonly pragmaOrder: "sorted" | "written";
  readonly groups: readonly (readonly Import[])[];
  readonly qualifiedSide: QualifiedSide;
}

export interface Printed {
  readonly text: string;
  /** Some comments found no place before the end. */
  readonly hasLeftovers: boolean;
  readonly rescued: boolean;
  readonly sortedContexts: SortedContexts;
}

export function printModule(parsed: ParsedModule, arrangement: Arrangement, settings: PrintSettings): Printed {
  const w = new Writer(settings, parsed.source);
  const print = (writer: Writer): void => printParts(writer, parsed, arrangement);
  w.comments = placementFor(w, parsed, print);
  print(w);
  const hasLeftovers = w.comments.finish();
  return { text: w.result, hasLeftovers, rescued: w.rescued || settings.mending, sortedContexts: w.sortedContexts };
}

function printParts(w: Writer, { module, comments }: ParsedModule, arrangement: Arrangement): void {
  const { header, declarations } = module;
  if (comments.stackHeader) {
    printComment(w, comments.stackHeader);
    w.newline();
  }
  w.newline();
  printFilePragmas(w, comments.pragmas, arrangement.pragmaOrder);
  w.newline();
  if (header) printHeader(w, header);
  w.newline();
  for (const group of arrangement.groups) {
    for (const declaration of group) printImport(w, declaration, arrangement.qualifiedSide);
    w.newline();
  }
  w.declarationGap();
  w.layoutOf(cover([declarations[0], declarations.at(-1)]), () => printDeclarations(w, declarations, "top"));
  w.newline();
}
