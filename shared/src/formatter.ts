import { FixityTable } from "./fixity/table";
import {
  createMemory,
  formatFile,
  type Memory,
  operatorsOfFile,
  type OperatorUse,
  type Remark,
  type Resources,
} from "./pipeline";
import type { FormatRequest } from "./request";
import type { FormatError, FormatResult, Notice } from "./result";
import { MAX_SOURCE_BYTES } from "./source/limits";
import { LineIndex } from "./source/line-index";
import { attempt, SourceError } from "./source/source-error";
import { outOfStack } from "./syntax/errors";
import { loadParser } from "./syntax/parser";

export interface Formatter {
  /** Never throws for bad input. */
  format(text: string, request: FormatRequest): FormatResult;
  /** Each operator with its fixity and the reasons for it. None if the text is too large or its pragmas are bad. */
  operatorsIn(text: string, request: FormatRequest): OperatorUse[];
  /** A formatter for one document, which formats again only the declarations that changed since its last call. */
  withMemory(): Formatter;
}

/** The files that the core needs besides its code: tree-sitter's runtime, the grammar and the table of fixities. */
export type Assets = Readonly<Record<"runtime" | "grammar" | "fixities", Uint8Array>>;

export async function createFormatter(assets: Assets): Promise<Formatter> {
  return formatterOf({ parser: await loadParser(assets), fixityTable: new FixityTable(assets.fixities) }, null);
}

function formatterOf(resources: Resources, memory: Memory | null): Formatter {
  return {
    format: (text, request) => format(resources, text, request, memory),
    operatorsIn: (text, request) => operatorsIn(resources, text, request),
    withMemory: () => formatterOf(resources, createMemory()),
  };
}

const BYTE_ORDER_MARK = "\uFEFF";
const MAX_BYTES_PER_UNIT = 3;

function format(resources: Resources, original: string, request: FormatRequest, memory: Memory | null): FormatResult {
  const markLength = original.startsWith(BYTE_ORDER_MARK) ? 1 : 0;
  const text = normalised(original);
  const locate = locator(original, text, markLength);
  try {
    assertSize(original);
    const { text: formatted, warnings, skipped, notes = [] } = formatFile(resources, text, request, memory);
    const errors = skipped.map((remark): FormatError => ({ kind: "syntax", ...locate(remark) }));
    return { ok: true, text: formatted, warnings: warnings.map(locate), skipped: errors, notes: notes.map(locate) };
  } catch (thrown) {
    const error = isStackOverflow(thrown) ? outOfStack() : thrown;
    if (!(error instanceof SourceError)) throw error;
    return { ok: false, error: { kind: error.kind, ...locate(error), ...(error.texts && { texts: error.texts }) } };
  }
}

function operatorsIn(resources: Resources, original: string, request: FormatRequest): OperatorUse[] {
  const uses = attempt(() => {
    assertSize(original);
    return operatorsOfFile(resources, normalised(original), request);
  });
  return uses instanceof SourceError ? [] : uses;
}

function normalised(text: string): string {
  return (text.startsWith(BYTE_ORDER_MARK) ? text.slice(1) : text).replaceAll("\r\n", "\n");
}

function assertSize(text: string): void {
  if (text.length * MAX_BYTES_PER_UNIT <= MAX_SOURCE_BYTES || new TextEncoder().encode(text).length <= MAX_SOURCE_BYTES)
    return;
  throw new SourceError("limit", `larger than the limit of ${MAX_SOURCE_BYTES / 2 ** 20} MB`, 0);
}

function isStackOverflow(error: unknown): boolean {
  return error instanceof Error && /call stack|too much recursion/.test(error.message);
}

/** Turns offsets into the text with LF line ends into positions in the text as it was given. */
function locator(original: string, text: string, markLength: number): (remark: Remark) => Notice {
  let indexes: [LineIndex, LineIndex] | undefined;
  return ({ message, offset }) => {
    const [clean, given] = (indexes ??= [new LineIndex(text), new LineIndex(original.slice(markLength))]);
    const bounded = Math.min(offset, text.length);
    const line = clean.line(bounded);
    const inGiven = markLength + given.lineStart(line) + bounded - clean.lineStart(line);
    return { message, line, column: clean.column(bounded), offset: inGiven };
  };
}
