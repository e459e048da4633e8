import type { Reader } from "../../comments/parsed-module";
import { editionOf } from "../../editions/edition";
import type { FixityLookup } from "../../fixity/settings";
import type { FixityTable } from "../../fixity/table";
import type { FormatRequest } from "../../request";
import { settleExtensions } from "../../source/extensions";
import { blankLines, fourmoluCppLines, hasHashLine, splitLines } from "../../source/raw-lines";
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
  /** From the imports of the whole file. Null while the text being formatted is the whole file. */
  readonly fixityOf: FixityLookup | null;
  readonly memory: Memory | null;
}

/** What is kept from one request for a document to the next. */
export interface Memory {
  /** Starts a request for the whole document. */
  age(): void;
  /** Gives what `formatModule` would, or null if the text has to be formatted afresh. */
  formatModule(context: FileContext, text: string): Formatted | null;
}

export function contextFor(
  resources: Resources,
  text: string,
  request: FormatRequest,
  memory: Memory | null,
): FileContext {
  const lines = hasHashLine(text) ? splitLines(text) : null;
  const directives = lines && fourmoluCppLines(lines);
  const header = lines ? blankLines(lines, (index) => directives?.[index]) : text;
  const extensions = settleExtensions(header, request.ghcOptions, request.packageExtensions);
  // The package that will list the module may well allow `qualified` after the name.
  const reading = request.unlisted ? new Set([...extensions, "ImportQualifiedPost"]) : extensions;
  const edition = editionOf(request.style);
  return {
    ...resources,
    request,
    edition,
    extensions: reading,
    sourceType: request.sourceType,
    fixityOf: null,
    memory,
  };
}
