import { readFileSync } from "node:fs";
import { readAssets } from "../../server/src/load-formatter.ts";
import { settleExtensions } from "../../shared/src/source/extensions.ts";
import { lex } from "../../shared/src/source/lexer/index.ts";
import { SourceError } from "../../shared/src/source/source-error.ts";
import { loadParser } from "../../shared/src/syntax/parser.ts";

const parser = await loadParser(readAssets());

export const extensionsWith = (names = []) => settleExtensions("", [], names);

export function parse(text, names = [], sourceType = "module") {
  const extensions = extensionsWith(names);
  return parser.parse(text, lex(text, extensions), extensions, sourceType);
}

/** The SourceError for a text, or null if it parses. */
export function errorOf(text, names = []) {
  try {
    parse(text, names);
    return null;
  } catch (error) {
    if (error instanceof SourceError) return error;
    throw error;
  }
}

/** The nodes with a span that lie directly under a value. */
export function childrenOf(value) {
  return Object.values(value).flatMap((field) => {
    if (typeof field !== "object" || field === null) return [];
    return "start" in field ? [field] : childrenOf(field);
  });
}

/** A tree on one line: `kind(children)`, with leaves as they are written. */
export function outline(node, text) {
  const children = childrenOf(node).sort((a, b) => a.start - b.start);
  if (children.length === 0) return text.slice(node.start, node.end);
  return `${node.kind}(${children.map((child) => outline(child, text)).join(" ")})`;
}

/** The outline of a lone declaration, or of just the expression if the text is `x = …`. */
export function read(text, names = []) {
  const { declarations } = parse(text, names);
  const nodes = text.startsWith("x =") ? [declarations[0].clauses[0].sides[0].body] : declarations;
  return nodes.map((node) => outline(node, text)).join("; ");
}

/** One case per line, in which ⏎ is a line feed and → a tab. */
export function casesIn(file) {
  const lines = readFileSync(new URL(file, import.meta.url), "utf8")
    .trimEnd()
    .split("\n");
  return lines.map((line) => ({ line, text: line.replaceAll("⏎", "\n").replaceAll("→", "\t") }));
}
