import type { Hunk } from "../diff";
import type { Message } from "../outcome";
import type { Reporter } from "./reporter";

const SGR = { bold: 1, red: 31, green: 32, yellow: 33, cyan: 36 };

type Paint = (color: keyof typeof SGR, text: string) => string;

export function textReporter(colored: boolean): Reporter {
  const paint: Paint = (color, text) => (colored ? `\x1b[${SGR[color]}m${text}\x1b[0m` : text);
  const diff = (hunks: readonly Hunk[]) => hunks.map((hunk) => hunkText(hunk, paint)).join("");
  return {
    message: (message) => heading(message, paint) + (message.hunks ? diff(message.hunks) : excerptText(message, paint)),
    differences: (file, hunks) => `${paint("bold", file)}\n${diff(hunks)}`,
  };
}

/** As Fourmolu prints it, to the byte. */
export function hunkText({ oldStart, newStart, lines }: Hunk, paint: Paint = (_color, text) => text): string {
  const countWithout = (sign: string) => lines.filter((line) => line.sign !== sign).length;
  const header = `@@ -${oldStart},${countWithout("+")} +${newStart},${countWithout("-")} @@`;
  const body = lines.map(({ sign, text }) => {
    const line = text === "" ? `${sign.trim()}\n` : `${sign} ${text}\n`;
    return sign === " " ? line : paint(sign === "-" ? "red" : "green", line);
  });
  return `${paint("cyan", header)}\n${body.join("")}`;
}

function heading({ severity, file, position, text }: Message, paint: Paint): string {
  const place = position ? `${file}:${position.line}:${position.column}:` : `${file}:`;
  const label = paint(severity === "error" ? "red" : "yellow", `${severity}:`);
  return `${paint("bold", place)} ${label} ${text.replaceAll("\n", "\n  ")}\n`;
}

function excerptText({ excerpt, position }: Message, paint: Paint): string {
  if (!excerpt || !position || excerpt.join("").trim() === "") return "";
  const line = excerpt.join("").replace(/[^\P{Cc}\t]/gu, "\uFFFD");
  // The same tabs stand under the line's tabs, so the mark is right at any tab width.
  const lead = excerpt[0].replace(/[^\t]/gu, " ");
  const gutter = String(position.line);
  return `  ${gutter} | ${line}\n  ${" ".repeat(gutter.length)} | ${lead}${paint("bold", "^")}\n`;
}
