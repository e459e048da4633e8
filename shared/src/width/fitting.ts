import type { ParsedModule, Reader } from "../comments/parsed-module";
import type { Mending } from "../print/mending";
import type { PrintSettings } from "../print/writer/writer";
import { BrokenSource } from "./broken-source";

/** All that this step needs from the pipeline. */
export interface Fitting {
  readonly reader: Reader;
  readonly settings: PrintSettings;
  /** The columns that a line may take. */
  readonly width: number;
  /** The ordinary printer, without the safety check. */
  readonly print: (parsed: ParsedModule, mending: Mending) => string;
}

/** The offsets at which to break one long line. They are taken all together or not at all. */
export type LineBreaks = readonly number[];

/** The module as if its author had made the breaks. */
export function withBreaks(parsed: ParsedModule, lines: readonly LineBreaks[]): ParsedModule {
  return lines.length === 0 ? parsed : { ...parsed, source: new BrokenSource(parsed.source, lines.flat()) };
}
