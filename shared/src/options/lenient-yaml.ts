/** Fourmolu and hpack read YAML with libyaml, which takes some forms that the standard and the `yaml` package refuse. */
import { CST, Lexer, type YAMLError } from "yaml";

/** libyaml needs no space before a comment that follows a bracket, a quote or the head of a block scalar. */
export function isTolerated({ code, message }: YAMLError): boolean {
  return code === "MISSING_CHAR" && message.startsWith("Comments must be separated");
}

export interface Reindented {
  readonly text: string;
  /** For each line that was moved, from 1: by how many columns. */
  readonly shifts: ReadonlyMap<number, number>;
}

/**
 * libyaml ignores indentation inside brackets and quotes. This gives such lines the indentation that they lack.
 *
 *     fixities: [         fixities: [
 *     infixr 5 <+>   ⟶              infixr 5 <+>
 *     ]                             ]
 */
export function indentContinuations(source: string): Reindented {
  const shifts = new Map<number, number>();
  let text = source;
  for (let from = 0, span; (span = nextFlowSpan(text, from));) {
    const { start, end } = span;
    const above = text.slice(0, start).split("\n");
    const indentation = " ".repeat((above.at(-1)?.length ?? 0) + 1);
    const lines = text.slice(start, end).split("\n");
    for (let index = 1; index < lines.length; index++) shifts.set(above.length + index, indentation.length);
    const indented = lines.join(`\n${indentation}`);
    text = text.slice(0, start) + indented + text.slice(end);
    from = start + indented.length;
  }
  return { text, shifts };
}

const OPENERS = ["flow-seq-start", "flow-map-start"];
const CLOSERS = ["flow-seq-end", "flow-map-end"];
const QUOTED = ["single-quoted-scalar", "double-quoted-scalar"];

/** The first value in brackets or quotes that starts at `from` or later and takes several lines. */
function nextFlowSpan(text: string, from: number): { start: number; end: number } | null {
  for (const { type, start } of tokensOf(text)) {
    if (start < from || !(OPENERS.includes(type) || QUOTED.includes(type))) continue;
    const length = lengthOfFlowValue(text.slice(start));
    if (length === null) return null;
    if (text.slice(start, start + length).includes("\n")) return { start, end: start + length };
    from = start + length;
  }
  return null;
}

/** At the start of a document no indentation is asked for, so the lexer finds the true end. Null if there is none. */
function lengthOfFlowValue(text: string): number | null {
  let depth = 0;
  for (const { type, end } of tokensOf(text)) {
    if (OPENERS.includes(type)) depth++;
    else if (CLOSERS.includes(type)) depth--;
    else if (!QUOTED.includes(type)) continue;
    if (depth === 0) return end;
  }
  return null;
}

function* tokensOf(text: string): Generator<{ type: string; start: number; end: number }> {
  let start = 0;
  let isScalar = false;
  for (const token of new Lexer().lex(text)) {
    // These are marks of the lexer's own, which take no room in the text.
    if (!isScalar && (token === CST.DOCUMENT || token === CST.FLOW_END || token === CST.SCALAR)) {
      isScalar = token === CST.SCALAR;
      continue;
    }
    yield { type: isScalar ? "scalar" : (CST.tokenType(token) ?? ""), start, end: (start += token.length) };
    isScalar = false;
  }
}
