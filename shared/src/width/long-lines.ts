import type { ParsedModule } from "../comments/parsed-module";
import type { Span } from "../syntax/tree";

/** The lines on which code, not just a comment, passes the limit. Astral characters can add a few that fit. */
export function longLines({ source, lexed: { tokens } }: ParsedModule, limit: number): Span[] {
  const lines: Span[] = [];
  let token = 0;
  for (let line = 1; line <= source.count; line++) {
    const start = source.lineStart(line);
    const end = source.lineEnd(line);
    if (end - start <= limit) continue;
    while (token < tokens.count && (tokens.ends[token] ?? 0) <= start + limit) token++;
    const tokenStart = token < tokens.count ? (tokens.starts[token] ?? 0) : Infinity;
    if (tokenStart >= start && tokenStart < end) lines.push({ start, end });
  }
  return lines;
}
