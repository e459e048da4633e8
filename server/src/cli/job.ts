import type { Formatter } from "../../../shared/src/formatter";
import type { FormatRequest } from "../../../shared/src/request";
import type { Notice } from "../../../shared/src/result";
import { readTextFile } from "../project/text-file";
import { differs, distanceBetween, hunksBetween } from "./diff";
import { Exit, EXIT_OF_ERROR } from "./exit-codes";
import type { Input } from "./inputs";
import { failure, type Message, type Outcome } from "./outcome";
import { formatChangedLines } from "./since/format";

export type Mode = "stdout" | "inplace" | "check";

export interface Job extends Input {
  readonly request: FormatRequest;
  /** `measure` gives only the size of the diff, and `compare` only whether there is one, as a size of 1. */
  readonly mode: Mode | "measure" | "compare";
  readonly debug?: boolean;
}

/** How much of a long line an error shows, on each side of its position. */
const EXCERPT_REACH = 100;

/** Reads and formats one input, on any thread. It writes nothing. */
export function runJob(formatter: Formatter, job: Job): Outcome {
  const file = job.path;
  const content = job.content ?? readTextFile(file);
  if (!content.ok) {
    const { message: text, line, column } = content.error;
    return failure(Exit.general, {
      file,
      text,
      ...(content.lossyText !== undefined && { position: { line, column } }),
    });
  }
  // To GHC such a file is one long line, and formatting it as that would wreck it.
  if (!content.text.trimEnd().includes("\n") && content.text.trim().includes("\r")) {
    return failure(Exit.general, { file, text: "the lines end in CR alone; save the file with LF or CRLF line ends" });
  }
  try {
    return formatText(formatter, job, file, content.text);
  } catch (error) {
    return crash(job, error);
  }
}

export function crash(job: Job, error: unknown): Outcome {
  const cause = error instanceof Error ? error.message : String(error);
  return failure(Exit.general, { file: job.path, text: `Treemolu failed on this file: ${cause}` });
}

function formatText(
  formatter: Formatter,
  { request, mode, changedLines, debug }: Job,
  file: string,
  before: string,
): Outcome {
  const result = changedLines
    ? formatChangedLines(formatter, before, request, changedLines)
    : formatter.format(before, request);
  if (!result.ok) {
    const { kind, texts } = result.error;
    const hunks = texts && hunksBetween(texts.before, texts.after);
    return {
      ...failure(EXIT_OF_ERROR[kind], { ...locate(result.error, file, before), hunks }),
      tooDeep: kind === "limit",
    };
  }
  const after = result.text;
  if (mode === "measure") return { code: Exit.success, messages: [], distance: distanceBetween(before, after) };
  if (mode === "compare") return { code: Exit.success, messages: [], distance: Number(differs(before, after)) };
  const notices = [...result.warnings, ...((debug && result.notes) || [])];
  const messages = notices.map((warning): Message => ({
    severity: "warning",
    ...locate(warning, file, before),
  }));
  if (mode === "stdout") return { code: Exit.success, messages, output: after };
  if (after === before) return { code: Exit.success, messages };
  if (mode === "inplace") return { code: Exit.success, messages, rewrite: { before, after } };
  return { code: Exit.unformatted, messages, hunks: hunksBetween(before, after) };
}

function locate({ message, line, column, offset }: Notice, file: string, source: string): Omit<Message, "severity"> {
  const left = source.slice(Math.max(offset - EXCERPT_REACH, 0), offset);
  const right = source.slice(offset, offset + EXCERPT_REACH);
  const excerpt = [left.replace(/^[^]*[\n\uFEFF]/, ""), right.replace(/\r?\n[^]*/, "")] as const;
  return { file, text: message, position: { line, column }, excerpt };
}
