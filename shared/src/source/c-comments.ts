import { skim } from "./skim";

/** Replaces by spaces the comments that the C preprocessor removes. Line feeds stay. */
export function blankCComments(text: string): string {
  if (!text.includes("*/")) return text;
  let [blanked, done] = ["", 0];
  skim(text, (lexeme, at) => {
    const start = at + lexeme.indexOf("/*");
    const close = start < at ? -1 : text.indexOf("*/", start + 2);
    if (close < 0) return undefined;
    blanked += text.slice(done, start) + text.slice(start, (done = close + 2)).replace(/[^\n]/g, " ");
    return done;
  });
  return blanked + text.slice(done);
}
