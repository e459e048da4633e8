import { readWasm } from "../../server/src/load-formatter";
import { settleExtensions, type Extensions } from "../../shared/src/source/extensions";
import { lex } from "../../shared/src/source/lexer";
import { SourceError } from "../../shared/src/source/source-error";
import { loadParser } from "../../shared/src/syntax/parser";
import type { Module } from "../../shared/src/syntax/tree";

export interface ParsedSource {
  readonly text: string;
  readonly module: Module;
  readonly extensions: Extensions;
}

/** The minor version of base 4 with which Hackage built the documentation that Fourmolu knows. */
const BASE_MINOR = 18;

const parser = await loadParser(readWasm());

/** Parses a module with one branch of each CPP conditional. Null if it does not parse. */
export function parseSource(source: string, packageExtensions: readonly string[]): ParsedSource | null {
  const text = chooseBranches(source.replaceAll("\r", ""));
  try {
    const extensions = settleExtensions(text, [], packageExtensions);
    return { text, extensions, module: parser.parse(text, lex(text, extensions), extensions, "module") };
  } catch (error) {
    if (error instanceof SourceError) return null;
    throw error;
  }
}

function chooseBranches(text: string): string {
  const open: ("waiting" | "taking" | "done")[] = [];
  const lines = text.replace(/^#(?:.*\\\n)+/gm, (continued) => continued.replaceAll("\\\n", " ")).split("\n");
  const kept = lines.filter((line) => {
    const [, directive, condition = ""] = /^#\s*([a-z]+)(.*)/.exec(line) ?? [];
    if (directive === undefined) return open.every((state) => state === "taking");
    const branch = holds(directive, condition) ? "taking" : "waiting";
    if (directive.startsWith("if")) open.push(branch);
    else if (directive.startsWith("el")) open.push(open.pop() === "waiting" ? branch : "done");
    else if (directive === "endif") open.pop();
    return false;
  });
  return kept.join("\n");
}

/** A guess from the first test alone: only GHC's macro is defined, and every version but base's is recent. */
function holds(directive: string, condition: string): boolean {
  if (directive === "else" || directive === "ifndef") return true;
  const [, negation, baseMinor] = /^[\s(]*(!?)[\s(]*(?:MIN_VERSION_base\(4, *(\d+))?/.exec(condition) ?? [];
  const isRecent = /^[\s(!]*(?:MIN_VERSION|(?:defined\W*)?__GLASGOW_HASKELL__(?! *[<=]))/.test(condition);
  return (baseMinor ? Number(baseMinor) <= BASE_MINOR : isRecent) !== (negation === "!");
}
