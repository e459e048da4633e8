import type { Range, TextEdit } from "vscode-languageserver-textdocument";
import type { OperatorUse } from "../../../../shared/src/pipeline";
import type { FormatRequest } from "../../../../shared/src/request";

export interface Job {
  readonly uri: string;
  readonly text: string;
  readonly request: FormatRequest;
  /** Instead of formatting, give the operators of this line, counted from 1. */
  readonly operatorsOfLine?: number;
}

export interface Finding {
  readonly message: string;
  readonly range: Range;
}

export interface Outcome {
  readonly edits: TextEdit[];
  readonly errors: readonly Finding[];
  readonly warnings: readonly Finding[];
  readonly operators?: readonly OperatorUse[];
}

export type ToWorker =
  { readonly kind: "format"; readonly job: Job } | { readonly kind: "forget"; readonly uri: string };

export type FromWorker = { readonly kind: "ready" } | { readonly kind: "done"; readonly outcome: Outcome };

const START = { line: 0, character: 0 };

/** Nothing is formatted. A cause without a place of its own is shown at the start of the document. */
export function failure(message: string, range: Range = { start: START, end: START }): Outcome {
  return { edits: [], errors: [{ message, range }], warnings: [] };
}
