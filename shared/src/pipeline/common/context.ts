import type { Reader } from "../../comments/parsed-module";
import { editionOf } from "../../editions/edition";
import { type Assessment, assessExtensions } from "../../extensions/assess";
import type { FixityLookup } from "../../fixity/settings";
import type { FixityTable } from "../../fixity/table";
import type { FormatRequest, LineRange } from "../../request";
import { FORALL_AS_VARIABLE } from "../../source/lexer";
import type { HaskellParser } from "../../syntax/parser";
import type { Formatted } from "./formatted";

/** What is loaded once, for every file. */
export interface Resources {
  readonly parser: HaskellParser;
  readonly fixityTable: FixityTable;
}

/** What stays the same during one pass over a file. */
export interface FileContext extends Reader, Resources {
  readonly request: FormatRequest;
  /** What is known of the file's extensions. `extensions` is the one reading that is in use. */
  readonly assessment: Assessment;
  /** Lines that formatting could harm, which are raw for this pass. */
  readonly kept: readonly LineRange[];
  readonly pragmaOrder: "sorted" | "written";
  /** From the imports of the whole file. Null while the text being formatted is the whole file. */
  readonly fixityOf: FixityLookup | null;
  readonly memory: Memory | null;
  /** Offsets where directives stood. Imports and their items are not sorted across them. */
  readonly fences?: readonly number[];
}

/** The text has been taken out of a kind of file that Fourmolu does not read, so its ways need not be followed. */
export function isEmbedded({ request }: FileContext): boolean {
  return request.fileKind === "hsc" || request.fileKind === "literate";
}

/** How an item fares when it is formatted in some reading. */
export type Verdict = "fails" | "harms" | "suits";

/** What is kept from one request for a document to the next. */
export interface Memory {
  /** Starts a request for the whole document. */
  age(): void;
  /** Gives what `formatModule` would, or null if the text has to be formatted afresh. */
  formatModule(context: FileContext, text: string): Formatted | null;
  /** The verdicts on items in doubt, by a key. Those that were reached under other settings are forgotten. */
  verdicts(settings: string): (key: string, reach: () => Verdict) => Verdict;
}

export function contextFor(
  resources: Resources,
  text: string,
  request: FormatRequest,
  memory: Memory | null,
): FileContext {
  const assessment = assessExtensions(text, request);
  const edition = editionOf(request.style);
  return {
    ...resources,
    request,
    edition,
    assessment,
    extensions: edition.forallIsVariable
      ? new Set([...assessment.extensions, FORALL_AS_VARIABLE])
      : assessment.extensions,
    kept: [],
    pragmaOrder: "sorted",
    sourceType: request.sourceType,
    fixityOf: null,
    memory,
  };
}
