import { OPTIONS } from "../../../shared/src/options/catalog";
import { MANUAL_EXTENSIONS } from "../../../shared/src/source/extensions";

export const DESCRIPTION = `Format Haskell as Fourmolu does. A path is a file, or a directory to search for .hs files. \
With no path, or with -, the input is standard input.`;

export const EXAMPLES = `
Examples:
  treemolu Main.hs                            Print a file, formatted
  treemolu -i src test                        Rewrite the files that need it
  treemolu --mode check .                     Show what would change (for CI)
  treemolu --stdin-input-file A.hs < A.hs     Act as a filter (for editors)
  treemolu --init                             Find out how a project is formatted`;

export const FOOTNOTES = `
Each file takes its style from the nearest fourmolu.yaml, and its language
extensions and dependencies from the nearest .cabal file.

Exit codes:
  0    Success                         7    Unknown GHC option
  1    Bad usage, unreadable file,     8    Bad .cabal file
       or input past a limit           9    Input without --stdin-input-file
  3    Syntax error                    100  --mode check found differences
  4    The result does not parse       101  -i with standard input
  5    The result means another thing  102  A failure among several files
  6    Not idempotent                  400  Bad config (a POSIX shell shows 144)`;

/** With GHC's internal spelling of CPP, as scripts written for Fourmolu expect. */
export function manualExtensionsText(): string {
  const names = [...MANUAL_EXTENSIONS].map((name) => (name === "CPP" ? "Cpp" : name));
  return `${names.sort().join("\n")}\n`;
}

export function defaultsText(): string {
  const entries = OPTIONS.map(({ key, description, default: fallback, words, integer }) => {
    const choices = [...words, ...(integer ? ["a number"] : [])];
    const comment = choices.length > 1 ? `# ${description}\n# Choices: ${choices.join(", ")}` : `# ${description}`;
    const plain = typeof fallback === "string" && Number.isNaN(Number(fallback));
    return `${comment}\n${key}: ${plain ? fallback : JSON.stringify(fallback)}\n`;
  });
  return entries.join("\n");
}
