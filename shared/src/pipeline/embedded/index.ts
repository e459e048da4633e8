/** Files that are not all Haskell: the Haskell is taken out, formatted and put back. */
import { assessExtensions } from "../../extensions/assess";
import type { FormatRequest } from "../../request";
import { looksLikeHsc } from "../../source/hsc";
import { attempt, SourceError } from "../../source/source-error";
import { type Formatted, relocated, type Remark } from "../common/formatted";
import type { Embedding } from "./embedding";
import { embeddingOfHsc } from "./hsc";
import { embeddingOfLiterate } from "./literate";

export function formatHaskellIn(
  text: string,
  request: FormatRequest,
  format: (haskell: string, request: FormatRequest) => Formatted,
): Formatted {
  const embedding = embeddingOf(text, request);
  if (!embedding) return format(text, request);
  const { haskell, reveal, restore } = embedding;
  const formatted = attempt(() =>
    relocated(haskell.toWritten, () => format(haskell.text, requestInside(embedding, request))),
  );
  if (formatted instanceof SourceError) {
    const { kind, message, offset, texts } = formatted;
    throw new SourceError(
      kind,
      reveal(message),
      offset,
      texts && { before: reveal(texts.before), after: reveal(texts.after) },
    );
  }
  const revealed = (remarks: readonly Remark[] = []): Remark[] =>
    remarks.map(({ message, offset }) => ({ message: reveal(message), offset }));
  return {
    ...formatted,
    text: restore(formatted.text),
    skipped: revealed(formatted.skipped),
    notes: revealed(formatted.notes),
    rescued: true,
  };
}

/** Null for plain Haskell. */
function embeddingOf(text: string, request: FormatRequest): Embedding | null {
  const { fileKind, ranges } = request;
  if (fileKind === "literate") return embeddingOfLiterate(text, ranges !== null);
  const mayHaveLabels = (): boolean => {
    const { extensions, doubts } = assessExtensions(text, request);
    return extensions.has("OverloadedLabels") || doubts.has("OverloadedLabels");
  };
  return fileKind === "hsc" || (fileKind === "unknown" && looksLikeHsc(text, mayHaveLabels))
    ? embeddingOfHsc(text)
    : null;
}

function requestInside({ haskell, margin }: Embedding, request: FormatRequest): FormatRequest {
  const width = request.style["line-width"];
  return {
    ...request,
    fileKind: request.fileKind === "literate" ? "literate" : "hsc",
    style: { ...request.style, "line-width": width === "none" ? width : Math.max(1, width - margin) },
    // Stand-ins are directives.
    ghcOptions: [...request.ghcOptions, "-XCPP"],
    ranges: haskell.rangesFor(request.ranges),
  };
}
