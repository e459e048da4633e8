import type { Formatter } from "../../../../shared/src/formatter";
import type { FormatRequest, LineRange } from "../../../../shared/src/request";
import type { FormatResult } from "../../../../shared/src/result";

/** A whole run would drop a byte order mark and write LF, which changes lines that nobody touched. */
export function formatChangedLines(
  formatter: Formatter,
  text: string,
  request: FormatRequest,
  ranges: readonly LineRange[],
): FormatResult {
  if (ranges.length === 0) return { ok: true, text, warnings: [], skipped: [] };
  const result = formatter.format(text, { ...request, ranges });
  if (!result.ok) return result;
  const mark = text.startsWith("\uFEFF") ? "\uFEFF" : "";
  const isCrlf = text.includes("\r\n") && !/(?<!\r)\n/.test(text);
  return { ...result, text: mark + (isCrlf ? result.text.replaceAll("\n", "\r\n") : result.text) };
}
