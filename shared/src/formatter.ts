import { createMemory, formatFile, type Memory, type Remark } from "./pipeline";
import type { FormatRequest } from "./request";
import type { FormatError, FormatResult, Notice } from "./result";
import { MAX_SOURCE_BYTES } from "./source/limits";
import { LineIndex } from "./source/line-index";
import { SourceError } from "./source/source-error";
import { outOfStack } from "./syntax/errors";
import { type HaskellParser, loadParser } from "./syntax/parser";

export interface Formatter {
  /** Never throws for bad input. */
  format(text: string, request: FormatRequest): FormatResult;
  /** A formatter for one document, which formats again only the declarations that changed since its last call. */
  withMemory(): Formatter;
}

export async function createFormatter(wasm: { runtime: Uint8Array; grammar: Uint8Array }): Promise<Formatter> {
  return formatterOf(await loadParser(wasm), null);
}

function formatterOf(parser: HaskellParser, memory: Memory | null): Formatter {
  return {
    format: (text, request) => format(parser, text, request, memory),
    withMemory: () => formatterOf(parser, createMemory()),
  };
}

const BYTE_ORDER_MARK = "\uFEFF";
const MAX_BYTES_PER_UNIT = 3;

function format(parser: HaskellParser, original: string, request: FormatRequest, memory: Memory | null): FormatResult {
  const markLength = original.startsWith(BYTE_ORDER_MARK) ? 1 : 0;
  const text = original.slice(markLength).replaceAll("\r\n", "\n");
  const locate = locator(original, text, markLength);
  try {
    assertSize(original);
    const { text: formatted, warnings, skipped } = formatFile(parser, text, request, memory);
    const errors = skipped.map((remark): FormatError => ({ kind: "syntax", ...locate(remark) }));
    return { ok: true, text: formatted, warnings: warnings.map(locate), skipped: errors };
  } catch (thrown) {
    const error = isStackOverflow(thrown) ? outOfStack() : thrown;
    if (!(error instanceof SourceError)) throw error;
    return { ok: false, error: { kind: error.kind, ...locate(error), ...(error.texts && { texts: error.texts }) } };
  }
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
