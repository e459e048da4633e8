import fs from "node:fs";
import path from "node:path";

const INCLUDE = /^#\s*include\s*["<]([\w/-][\w./-]*)[">]/gm;
const CONDITION = /^#\s*(?:if|elif|ifdef|ifndef)\b((?:.*\\\r?\n)*.*)/gm;
const DEFINITION = /^#\s*define\s+(\w+)/gm;
const SYMBOL = /\b(?!defined\b)([A-Za-z_]\w*)(?:\s*\(([^()]*)\))?/g;
/** These would differ between a text and its formatted copy. */
const PLACES = ["-D__LINE__=0", '-D__FILE__=""'];

const captures = (text: string, pattern: RegExp): string[] =>
  [...text.matchAll(pattern)].map((match) => match[1] ?? "");

/** Finds the headers that texts include, directly or not. One that the project lacks is empty. */
export function headerFinder(project: string): (text: string) => Map<string, string> {
  let files: string[] | undefined;
  const read = (name: string): string => {
    files ??= fs.readdirSync(project, { recursive: true, encoding: "utf8" }).sort();
    const file = files.find((candidate) => `/${candidate}`.endsWith(`/${name}`));
    return file ? fs.readFileSync(path.join(project, file), "utf8") : "";
  };
  const collect = (text: string, found: Map<string, string>): Map<string, string> => {
    for (const name of captures(text, INCLUDE)) {
      if (found.has(name) || name.includes("..")) continue;
      found.set(name, read(name));
      collect(found.get(name) ?? "", found);
    }
    return found;
  };
  return (text) => collect(text, new Map());
}

/**
 * The preprocessor's flags with every symbol that the conditions test unset, and with every one set:
 *
 *     #if MIN_VERSION_base(4,9,0) && defined(DEBUG)     -DMIN_VERSION_base(a0,a1,a2)=0
 *                                                       -DMIN_VERSION_base(a0,a1,a2)=1 -DDEBUG=9999
 */
export function symbolSettings(texts: readonly string[]): string[][] {
  const all = texts.join("\n");
  const defined = new Set(captures(all, DEFINITION));
  const arities = new Map<string, number>();
  for (const [, name = "", args] of captures(all, CONDITION).join("\n").matchAll(SYMBOL)) {
    arities.set(name, Math.max(arities.get(name) ?? 0, args?.split(",").length ?? 0));
  }
  // A text that defines a symbol itself, as an include guard does, is the one to decide on it.
  const tested = [...arities].filter(([name, arity]) => arity > 0 || !defined.has(name));
  const flags = (set: boolean): string[] =>
    tested.flatMap(([name, arity]) => {
      if (arity === 0) return set ? [`-D${name}=9999`] : [];
      return [`-D${name}(${Array.from({ length: arity }, (_, index) => `a${index}`).join()})=${Number(set)}`];
    });
  return (tested.length > 0 ? [false, true] : [false]).map((set) => [...PLACES, ...flags(set)]);
}
