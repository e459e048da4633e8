import { EXTENSION_CLUES } from "../source/extension-clues";
import type { Extensions } from "../source/extensions";
import { SourceError } from "../source/source-error";

/** Each guess costs a parse, so only clues near the error count, and only in a text of ordinary size. */
const NEARBY = 1000;
const LONGEST_TEXT = 1_000_000;

/** Names the extension with which the text parses, if there is one. */
export function withMissingExtension(
  error: SourceError,
  text: string,
  extensions: Extensions,
  parse: (extensions: Extensions) => unknown,
): SourceError {
  if (error.kind !== "syntax" || text.length > LONGEST_TEXT || error.message.includes(" needs ")) return error;
  const nearby = text.slice(Math.max(0, error.offset - NEARBY), error.offset + NEARBY);
  for (const [name, clue] of EXTENSION_CLUES) {
    if (extensions.has(name) || !clue.test(nearby)) continue;
    try {
      parse(new Set(extensions).add(name));
      return new SourceError("syntax", `${error.message}; this needs the extension ${name}`, error.offset);
    } catch (thrown) {
      if (!(thrown instanceof SourceError)) throw thrown;
    }
  }
  return error;
}
