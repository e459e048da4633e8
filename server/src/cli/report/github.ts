import path from "node:path";
import { ancestorsOf } from "../../project/directories";
import { statOf } from "../../project/stat";
import type { Hunk } from "../diff";
import type { Reporter } from "./reporter";
import { hunkText } from "./text";

/** The runner cuts a message at 4,096 characters, and ours starts with the file's name. */
const MAX_DIFF_LENGTH = 3000;

/**
 * Workflow commands, which GitHub Actions shows beside the lines of a pull request. It keeps only the first ten errors
 * of a step, so each unformatted file gets one, after all real errors, and the log gets the whole diff.
 */
export function githubReporter(): Reporter {
  const unformatted: { file: string; hunks: readonly Hunk[]; diff: string }[] = [];
  return {
    message({ severity, file, position, text }) {
      const place = position ? { line: position.line, col: position.column } : {};
      return annotation(severity, file, { ...place, title: "Treemolu" }, text);
    },
    differences(file, hunks) {
      unformatted.push({ file, hunks, diff: hunks.map((hunk) => hunkText(hunk)).join("") });
      return "";
    },
    ending(failedFiles) {
      if (unformatted.length + failedFiles === 0) return "";
      const annotations = unformatted.map(({ file, hunks, diff }) =>
        annotation("error", file, { ...changedLines(hunks[0]), title: "Not formatted" }, shortened(diff)),
      );
      const log = unformatted.map(({ file, diff }) => `${pathInRepository(file)}\n${diff}`).join("");
      const count = `Files not formatted: ${unformatted.length}. Files with errors: ${failedFiles}.\n`;
      return annotations.join("") + asPlainText(log) + count;
    },
  };
}

function shortened(diff: string): string {
  if (diff.length <= MAX_DIFF_LENGTH) return diff.trimEnd();
  return `${diff.slice(0, diff.lastIndexOf("\n", MAX_DIFF_LENGTH))}\nThe job's log has the whole diff.`;
}

/** The runner would take a line of Haskell that starts with `::` for a command. */
function asPlainText(text: string): string {
  if (text === "") return "";
  const token = `treemolu-${Math.random().toString(36).slice(2)}`;
  return `::stop-commands::${token}\n${text}::${token}::\n`;
}

/** The lines of the file as it is, without the context. An insertion counts for the line above it. */
function changedLines(hunk: Hunk | undefined): { line: number; endLine: number } {
  const changed: number[] = [];
  let line = (hunk?.oldStart ?? 1) - 1;
  for (const { sign } of hunk?.lines ?? []) {
    if (sign !== "+") line++;
    if (sign !== " ") changed.push(Math.max(line, 1));
  }
  return { line: changed[0] ?? 1, endLine: changed.at(-1) ?? 1 };
}

/** A repository may be checked out below the workspace, and the step may run anywhere in it. */
function pathInRepository(file: string): string {
  const workspace = process.env.GITHUB_WORKSPACE && path.resolve(process.env.GITHUB_WORKSPACE);
  const root = [...ancestorsOf(path.dirname(path.resolve(file)))].find(
    (folder) => folder === workspace || statOf(path.join(folder, ".git")),
  );
  return path.relative(root ?? workspace ?? "", file).replaceAll(path.sep, "/");
}

function annotation(
  level: string,
  file: string,
  properties: Record<string, string | number | undefined>,
  text: string,
): string {
  const name = pathInRepository(file);
  const fields = Object.entries({ file: name, ...properties }).map(
    ([key, value]) => `${key}=${String(value).replace(/[%\r\n:,]/g, encodeURIComponent)}`,
  );
  // The job's log shows only the text, so that names the file too.
  return `::${level} ${fields.join(",")}::${`${name}: ${text}`.replace(/[%\r\n]/g, encodeURIComponent)}\n`;
}
