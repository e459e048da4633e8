import type { Hunk } from "./diff";
import type { ExitCode } from "./exit-codes";

/** Something to tell the user about a file. */
export interface Message {
  readonly severity: "error" | "warning";
  readonly file: string;
  readonly text: string;
  readonly position?: { readonly line: number; readonly column: number };
  /** The line at the position, split there. */
  readonly excerpt?: readonly [before: string, after: string];
  /** What a failed safety check saw. */
  readonly hunks?: readonly Hunk[];
}

/** What became of one input. Plain data, so it can cross threads. */
export interface Outcome {
  readonly code: ExitCode;
  readonly messages: readonly Message[];
  /** The input is past the limit of nesting, or only past what this thread's stack holds. */
  readonly tooDeep?: boolean;
  /** In stdout mode. */
  readonly output?: string;
  /** In check mode, for a file that is not formatted. */
  readonly hunks?: readonly Hunk[];
  /** In measure mode: how many lines a diff would remove and add. */
  readonly distance?: number;
  /** In inplace mode, for a file that is not formatted. */
  readonly rewrite?: { readonly before: string; readonly after: string };
}

export function failure(code: ExitCode, message: Omit<Message, "severity">): Outcome {
  return { code, messages: [{ severity: "error", ...message }] };
}
