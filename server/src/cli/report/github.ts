import path from "node:path";
import type { Hunk } from "../diff";
import type { Reporter } from "./reporter";
import { hunkText } from "./text";

/** Workflow commands, which GitHub Actions shows beside the lines of a pull request. */
export const githubReporter: Reporter = {
  message({ severity, file, position, text }) {
    const place = position ? { line: position.line, col: position.column } : {};
    return annotation(severity, file, { ...place, title: "Treemolu" }, text);
  },
  differences: (file, hunks) =>
    hunks
      .map((hunk) =>
        annotation("error", file, { ...changedLines(hunk), title: "Not formatted" }, hunkText(hunk).trimEnd()),
      )
      .join(""),
};

/** The lines of the file as it is, without the context. An insertion counts for the line above it. */
function changedLines({ oldStart, lines }: Hunk): { line: number; endLine: number } {
  const changed: number[] = [];
  let line = oldStart - 1;
  for (const { sign } of lines) {
    if (sign !== "+") line++;
    if (sign !== " ") changed.push(Math.max(line, 1));
  }
  return { line: changed[0] ?? 1, endLine: changed.at(-1) ?? 1 };
}

function annotation(
  level: string,
  file: string,
  properties: Record<string, string | number | undefined>,
  text: string,
): string {
  // GitHub wants paths from the root of the repository, wherever the step runs.
  const name = path.relative(process.env.GITHUB_WORKSPACE ?? "", file).replaceAll(path.sep, "/");
  const fields = Object.entries({ file: name, ...properties }).map(
    ([key, value]) => `${key}=${String(value).replace(/[%\r\n:,]/g, encodeURIComponent)}`,
  );
  // The job's log shows only the text, so that names the file too.
  return `::${level} ${fields.join(",")}::${`${name}: ${text}`.replace(/[%\r\n]/g, encodeURIComponent)}\n`;
}
