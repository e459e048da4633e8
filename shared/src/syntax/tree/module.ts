import type { Doc, DocEntry, Name, Span, Word } from "./common";
import type { Declaration } from "./declarations";
import type { WarningPragma } from "./pragmas";

export interface Module {
  readonly header: Header | null;
  /** The explicit `{` around imports and declarations. */
  readonly openBraceAt: number;
  readonly imports: readonly Import[];
  declarations: readonly Declaration[];
}

export interface Header {
  readonly keyword: "module" | "signature";
  readonly keywordAt: number;
  readonly name: Word;
  readonly warning: WarningPragma | null;
  readonly exports: ExportList | null;
  readonly whereAt: number;
  doc: Doc | null;
}

/** From `(` to `)`. */
export interface ExportList extends Span {
  readonly kind: "exportList";
  entries: readonly (Entity | DocEntry)[];
}

/** An item of an import or export list: with a leading warning pragma, without its comma. */
export interface Entity extends Span {
  readonly kind: "entity";
  readonly warning: WarningPragma | null;
  /** A word is the name in `module X`, and spans only that name. */
  readonly name: EntityName | Word;
  /** What is in the parentheses after it; ".." keeps its place among the names. */
  readonly members: readonly (EntityName | "..")[] | null;
  doc: Doc | null;
}

/** The span includes the keyword. */
export interface EntityName extends Span {
  readonly kind: "entityName";
  readonly keyword: "" | "default" | "pattern" | "type" | "data";
  readonly name: Name;
}

export interface Import extends Span {
  readonly kind: "import";
  readonly source: boolean;
  readonly safe: boolean;
  readonly level: "" | "splice" | "quote";
  readonly levelAfterName: boolean;
  readonly qualified: "no" | "before" | "after";
  /** With its quotes, or empty. */
  readonly packageName: string;
  readonly module: Word;
  readonly alias: Word | null;
  readonly list: ImportList | null;
}

/** From `hiding` or `(` to `)`. */
export interface ImportList extends Span {
  readonly kind: "importList";
  readonly hiding: boolean;
  readonly openAt: number;
  readonly entities: readonly Entity[];
}
