import type { ParsedModule } from "../../comments/parsed-module";
import { cover } from "../../syntax/spans";
import type { Import } from "../../syntax/tree";
import { printDeclarations } from "../constructs/declaration-sequence";
import { CommentQueue, printComment } from "../writer/comment-queue";
import { SpanStarts } from "../writer/span-starts";
import { type PrintSettings, Writer } from "../writer/writer";
import { printFilePragmas } from "./file-pragmas";
import { printHeader } from "./header";
import { printImport, type QualifiedSide } from "./imports";

export interface ArrangedImports {
  readonly groups: readonly (readonly Import[])[];
  readonly qualifiedSide: QualifiedSide;
}

export interface Printed {
  readonly text: string;
  /** Some comments found no place before the end. */
  readonly hasLeftovers: boolean;
}

export function printModule(parsed: ParsedModule, imports: ArrangedImports, settings: PrintSettings): Printed {
  const { module, comments, source } = parsed;
  const w = new Writer(settings, source);
  const { header, declarations } = module;
  w.comments = new CommentQueue(w, comments.queue, new SpanStarts(parsed), source, settings.mending);
  if (comments.stackHeader) {
    printComment(w, comments.stackHeader, source);
    w.newline();
  }
  w.newline();
  printFilePragmas(w, comments.pragmas);
  w.newline();
  if (header) printHeader(w, header);
  w.newline();
  for (const group of imports.groups) {
    for (const declaration of group) printImport(w, declaration, imports.qualifiedSide);
    w.newline();
  }
  w.declarationGap();
  w.layoutOf(cover([declarations[0], declarations.at(-1)]), () => printDeclarations(w, declarations, "top"));
  w.newline();
  const hasLeftovers = w.comments.between(0, Infinity) !== null;
  w.comments.finish();
  return { text: w.result, hasLeftovers };
}
