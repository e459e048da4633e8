import type { LineRange } from "../../../shared/src/request";
import { readTextFile } from "../project/text-file";
import type { FoundFile } from "../project/walk";

export interface Input extends FoundFile {
  /** The only lines to format, as under `--since`. Every other byte stays, line ends too. */
  readonly changedLines?: readonly LineRange[];
}

export function readStandardInput(): Input {
  const content = readTextFile(0);
  return { path: "<stdin>", size: content.ok ? content.text.length : 0, content };
}
