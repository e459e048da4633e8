import type { ParsedModule } from "../../comments/parsed-module";
import type { Mending } from "../../print/mending";
import type { FormatRequest } from "../../request";
import { type Checked, fitToWidth } from "../../width/fit";
import type { FileContext } from "../common/context";
import { printParsed, printSettings } from "./print-parsed";

export function hasLineWidth({ style }: FormatRequest): boolean {
  return style["line-width"] !== "none";
}

/** `line-width` relies on the safety check to tell which of its breaks do harm. */
export function skipsCheck(request: FormatRequest): boolean {
  return request.unsafe && !hasLineWidth(request);
}

/** The output, with its long lines broken if `line-width` is set. It is going to stand at `margin`. */
export function fitted(context: FileContext, input: ParsedModule, output: Checked, margin = 0): string {
  const width = context.request.style["line-width"];
  if (width === "none") return output.text;
  const settings = printSettings(context, input, "none");
  const withFixities = { ...context, fixityOf: settings.fixityOf };
  const print = (parsed: ParsedModule, mending: Mending): string => printParsed(withFixities, parsed, mending).text;
  return fitToWidth({ reader: context, settings, width: width - margin, print }, input, output).text;
}
