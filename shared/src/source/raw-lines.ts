/** A text in lines, and which of them are copied rather than formatted. */
export interface CutText {
  readonly lines: readonly string[];
  readonly raw: readonly boolean[];
  /** Where each line starts in the text as written. */
  readonly offsets: readonly number[];
}

const MARKER = /^\s*\{-\s*((?:FOURMOLU|ORMOLU)_(DISABLE|ENABLE))\s*-\}/;
/** As Fourmolu knows them: only with a space after the word. */
const KNOWN_DIRECTIVE = /^#\s*(?:(if|ifdef|ifndef) |(endif)|(define|include|undef) )/;
const ANY_DIRECTIVE =
  /^#\s*(?:(if|ifn?def|elif|elifn?def|else|endif|define|undef|error|warning|pragma|line|ident)\b|(include)(?:_next)?\b|\d+\s*(?:"|$))/;
/** What a preprocessor leaves behind. GHC skips these with CPP off too. */
const LINE_MARKER = /^#(?:\s*(?:line\s+)?\d+\s*(?:"|$)|pragma\b)/;

export function hasHashLine(text: string): boolean {
  // Searching for the rare character first is many times faster than a pattern that starts at every line.
  for (let at = text.indexOf("#"); at >= 0; at = text.indexOf("#", at + 1))
    if (at === 0 || text[at - 1] === "\n") return true;
  return false;
}

export function mayHaveRawLines(text: string, hasCpp = false): boolean {
  if (hasCpp && text.includes("/*")) return true;
  return hasHashLine(text) || text.includes("{-# LINE") || text.includes("MOLU_DISABLE");
}

export function splitLines(text: string): string[] {
  const lines = text.split("\n");
  if (lines.at(-1) === "") lines.pop();
  return lines;
}

export function joinLines(lines: readonly string[]): string {
  return lines.length === 0 ? "" : `${lines.join("\n")}\n`;
}

export function isBlank(line: string | undefined): boolean {
  return line?.trim() === "";
}

/** Replaces the chosen lines by spaces, so that offsets stay as they are. */
export function blankLines(lines: readonly string[], isChosen: (index: number) => boolean | undefined): string {
  return joinLines(lines.map((line, index) => (isChosen(index) ? " ".repeat(line.length) : line)));
}

export function isPreamble(line: string): boolean {
  return line.startsWith("#!") || line.startsWith("{-# LINE");
}

/** Directives and whole conditionals by Fourmolu's textual rule, in which `#define` ends any conditional. */
export function fourmoluCppLines(lines: readonly string[]): boolean[] {
  let depth = 0;
  let continued = false;
  return lines.map((line) => {
    const [, opens, closes, defines] = (line.startsWith("#") && KNOWN_DIRECTIVE.exec(line)) || [];
    const raw = Boolean(opens ?? closes ?? defines) || depth > 0 || continued;
    depth = opens ? depth + 1 : closes ? Math.max(0, depth - 1) : defines ? 0 : depth;
    continued = (continued || defines !== undefined) && line.endsWith("\\");
    return raw;
  });
}

/** For each line, the word of the directive that it is, `\` if it continues one, or null. */
export function directiveWords(lines: readonly string[]): (string | null)[] {
  let continued = false;
  return lines.map((line) => {
    const match = ANY_DIRECTIVE.exec(line);
    const word = continued ? "\\" : match && (match[1] ?? match[2] ?? "line");
    continued = word !== null && line.endsWith("\\");
    return word;
  });
}

/** As `directiveWords`, for a text that does not go through the preprocessor. */
export function lineMarkerWords(lines: readonly string[]): (string | null)[] {
  return lines.map((line) => (LINE_MARKER.test(line) ? "line" : null));
}

/** Directives and whole conditionals as the preprocessor sees them. */
export function cppLines(words: readonly (string | null)[]): boolean[] {
  let depth = 0;
  return words.map((word) => {
    if (word?.startsWith("if")) depth++;
    else if (word === "endif") depth = Math.max(0, depth - 1);
    return word !== null || depth > 0;
  });
}

/** Adds disabled regions and `#!` lines to the lines of CPP, and tidies the markers. Inert lines are just text. */
export function cutText(
  lines: readonly string[],
  cpp: readonly boolean[],
  inert: readonly boolean[] = [],
  knowsFourmoluMarkers = true,
): CutText {
  const raw: boolean[] = [];
  let disabled = false;
  const tidied = lines.map((line, index) => {
    const [marker, name, action] = (!inert[index] && MARKER.exec(line)) || [];
    const isKnown = knowsFourmoluMarkers || name?.startsWith("ORMOLU") === true;
    const switches = marker !== undefined && isKnown && disabled === (action === "ENABLE");
    if (switches) disabled = !disabled;
    raw.push(switches || disabled || cpp[index] === true || (!inert[index] && isPreamble(line)));
    return switches ? `{- ${name} -}${line.slice(marker.length)}` : line;
  });
  const offsets = [0];
  for (const line of lines) offsets.push((offsets.at(-1) ?? 0) + line.length + 1);
  return { lines: tidied, raw, offsets };
}
