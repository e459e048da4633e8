import { type ParsedModule, parseModule, type Reader } from "../comments/parsed-module";
import { attempt, SourceError } from "../source/source-error";
import { passesQuickly } from "./quick-check";
import { findCommentDiscrepancy } from "./same-comments";
import { findTokenDiscrepancy } from "./same-tokens";
import { findTreeDifference } from "./same-tree";

const ADVICE = "Nothing was changed. Please report this as a bug in Treemolu.";

/** The message of a failure, for when the text is kept rather than refused. */
export function causeOf({ message }: SourceError): string {
  return message.replace(`. ${ADVICE}`, "");
}

/** The safety check. It gives the parsed output if that means what the input does and has all its words. */
export function checkOutput(reader: Reader, input: ParsedModule, output: string): ParsedModule | SourceError {
  if (isUnchanged(input, output)) return input;
  const failure = (kind: SourceError["kind"], message: string, offset: number): SourceError =>
    new SourceError(kind, `${message}. ${ADVICE}`, offset, { before: input.source.text, after: output });

  const reparsed = attempt(() => parseModule(reader, output));
  if (reparsed instanceof SourceError) {
    if (reparsed.kind === "limit") return new SourceError("limit", reparsed.message, 0);
    return failure("output-syntax", `the formatted code does not parse: ${reparsed.message}`, 0);
  }
  const differenceAt = findTreeDifference(input.module, reparsed.module);
  if (differenceAt !== null) return failure("output-changed", "formatting would change the meaning here", differenceAt);
  const discrepancy = findTokenDiscrepancy(input, reparsed) ?? findCommentDiscrepancy(input, reparsed);
  if (!discrepancy) return reparsed;
  return failure(
    "output-changed",
    `formatting would have ${discrepancy.change} \`${discrepancy.text}\``,
    discrepancy.offset,
  );
}

/** The same verdict in less time, for a caller that has no use for the output's tree. Null if all is well. */
export function findFault(reader: Reader, input: ParsedModule, output: string): SourceError | null {
  if (isUnchanged(input, output) || passesQuickly(reader, input, output)) return null;
  const verdict = checkOutput(reader, input, output);
  return verdict instanceof SourceError ? verdict : null;
}

function isUnchanged({ source }: ParsedModule, output: string): boolean {
  return withoutBlankEdges(output) === withoutBlankEdges(source.text);
}

/** A piece between raw lines often differs from its output in nothing else. */
function withoutBlankEdges(text: string): string {
  let [start, end] = [0, text.length];
  while (text[start] === "\n") start++;
  while (end > start && text[end - 1] === "\n") end--;
  return text.slice(start, end);
}
