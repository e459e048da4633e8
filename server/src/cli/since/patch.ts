import type { LineRange } from "../../../../shared/src/request";

/** The lines of a file that differ from a revision. Null for a file that is new. */
export type ChangedLines = LineRange[] | null;

const ESCAPES: Record<string, string> = { a: "\x07", b: "\b", t: "\t", n: "\n", v: "\v", f: "\f", r: "\r" };

/**
 * Reads a diff without context, by the present name of each file. A deletion leaves no line that differs:
 *
 *     @@ -3,0 +4,2 @@     lines 4 to 5
 *     @@ -9 +11 @@        line 11
 *     @@ -20,2 +21,0 @@   none
 */
export function readPatch(patch: string): Map<string, ChangedLines> {
  const files = new Map<string, ChangedLines>();
  for (const section of patch.split(/(?:^|\n)diff --git /)) {
    const [header = "", ...hunks] = section.split("\n@@ ");
    const name = /\n\+\+\+ ("?b\/[^\t\n]*)/.exec(header)?.[1];
    if (name === undefined) continue;
    files.set(unquote(name).slice("b/".length), header.includes("\n--- /dev/null\n") ? null : hunks.flatMap(linesOf));
  }
  return files;
}

function linesOf(hunk: string): LineRange[] {
  const [, start = "0", count = "1"] = /^-\S+ \+(\d+)(?:,(\d+))?/.exec(hunk) ?? [];
  return count === "0" ? [] : [{ start: Number(start), end: Number(start) + Number(count) - 1 }];
}

/** Git writes a name with a quote, a backslash or a control character as a string of C. */
function unquote(name: string): string {
  if (!name.startsWith('"')) return name;
  return name
    .slice(1, -1)
    .replace(/\\([0-7]{3}|.)/g, (_, code: string) =>
      code.length > 1 ? String.fromCharCode(parseInt(code, 8)) : (ESCAPES[code] ?? code),
    );
}
