import type { Hunk } from "../diff";
import type { Message } from "../outcome";

/** Turns what a run found into text for its reader. */
export interface Reporter {
  message(message: Message): string;
  /** The changes that a file needs. */
  differences(file: string, hunks: readonly Hunk[]): string;
  /** What follows the last file. */
  ending?(failedFiles: number): string;
}
