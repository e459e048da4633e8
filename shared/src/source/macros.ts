import type { Directives } from "./conditionals";

export interface Macro {
  /** Null for a macro that takes no arguments. */
  readonly parameters: readonly string[] | null;
  readonly body: string;
}

/** By name. A file may define one macro in several branches. */
export type Macros = ReadonlyMap<string, readonly Macro[]>;

const DEFINITION = /^#\s*define\s+(\w+)(?:\(([^)]*)\))?([^]*)$/;
const STRING_OR_WORD = /"(?:[^"\\\n]|\\.)*"|\b[A-Za-z_]\w*/g;
/** Macros that double each other would otherwise fill the memory. */
const MAX_EXPANSIONS = 10_000;

export function macrosOf(lines: readonly string[], directives: Directives): Macros {
  const macros = new Map<string, Macro[]>();
  directives.forEach((word, index) => {
    if (word !== "define") return;
    let text = lines[index] ?? "";
    for (let next = index + 1; directives[next] === "\\"; next++) text = text.slice(0, -1) + lines[next];
    const [, name, parameters, body = ""] = DEFINITION.exec(text) ?? [];
    if (name === undefined) return;
    const macro = { parameters: parameters?.split(",").map((part) => part.trim()) ?? null, body: body.trim() };
    macros.set(name, [...(macros.get(name) ?? []), macro]);
  });
  return macros;
}

/** The arguments in the parentheses that follow an offset, and where they end. Null if there are none. */
export function argumentsAt(text: string, offset: number): { values: string[]; end: number } | null {
  const opening = /[ \t]*\(/y;
  opening.lastIndex = offset;
  if (!opening.test(text)) return null;
  const marks = /"(?:[^"\\\n]|\\.)*"|'.'|[(),]|\n#/g;
  const values: string[] = [];
  let start = (marks.lastIndex = opening.lastIndex);
  for (let depth = 1, match; (match = marks.exec(text)) && match[0] !== "\n#";) {
    depth += match[0] === "(" ? 1 : match[0] === ")" ? -1 : 0;
    if (depth > 0 && !(depth === 1 && match[0] === ",")) continue;
    values.push(text.slice(start, match.index));
    start = marks.lastIndex;
    if (depth === 0) return { values, end: start };
  }
  return null;
}

/**
 * Expands as the traditional preprocessor that GHC runs does: an argument keeps its spaces, and goes into strings too.
 * Each macro has its definition of the given number, or its last.
 *
 *     #define NAME(x, y) "x.y"      NAME(a,b)  →  "a.b"      NAME(a, b)  →  "a. b"
 */
export function expandMacros(text: string, macros: Macros, definition: number): string {
  let budget = MAX_EXPANSIONS;
  const expand = (part: string, active: readonly string[]): string => {
    const words = new RegExp(STRING_OR_WORD);
    let [expanded, done] = ["", 0];
    for (let match; budget > 0 && (match = words.exec(part));) {
      const definitions = active.includes(match[0]) ? undefined : macros.get(match[0]);
      const macro = definitions?.[definition] ?? definitions?.at(-1);
      const call = macro?.parameters ? argumentsAt(part, words.lastIndex) : { values: [], end: words.lastIndex };
      if (!macro || !call) continue;
      budget--;
      const body = macro.body
        .replace(/\w+/g, (word) => call.values[macro.parameters?.indexOf(word) ?? -1]?.replaceAll("\n", " ") ?? word)
        .replace(/\/\*[^]*?\*\/|\s*##\s*/g, "");
      expanded += part.slice(done, match.index) + expand(body, [...active, match[0]]);
      done = words.lastIndex = call.end;
    }
    return expanded + part.slice(done);
  };
  return expand(text, []);
}
