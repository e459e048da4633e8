/** A script names its extensions to the tool that runs it. */
import { hintsOfFlags } from "./flag-hints";
import { type ExtensionHint, hintOf } from "./hint";

const SHEBANG_LINES = /(?:#!.*\n)+/y;
const STACK_HEADER = /\s*(?:--\s*stack\b.*|\{-\s*stack\b[^]*?-\})/y;
const CABAL_BLOCK = /\{- (cabal|project):[ \t]*\n([^]*?)^\s*-\}/gm;
/** A field, with the lines below it up to the next field or conditional. */
const FIELD = /^[ \t]*([\w-]+)[ \t]*:(.*(?:\n(?![ \t]*(?:[\w-]+[ \t]*:|(?:if|elif|else)\b)).*)*)/gm;

export function hintsOfScript(text: string): ExtensionHint[] {
  SHEBANG_LINES.lastIndex = 0;
  const shebang = SHEBANG_LINES.exec(text)?.[0] ?? "";
  STACK_HEADER.lastIndex = shebang.length;
  const stack = STACK_HEADER.exec(text)?.[0] ?? "";
  // A plain search is many times faster than the pattern, and nearly always finds nothing.
  const blocks = text.includes("{- cabal:") || text.includes("{- project:") ? [...text.matchAll(CABAL_BLOCK)] : [];
  return [
    ...hintsOfFlags(wordsOf(shebang), "the #! line", "known"),
    ...hintsOfFlags(wordsOf(stack), "the stack script header", "known"),
    ...blocks.flatMap(([, name = "", block = ""]) => hintsOfBlock(name, block)),
  ];
}

function hintsOfBlock(name: string, block: string): ExtensionHint[] {
  const origin = `the ${name} script header`;
  const body = block.replace(/^\s*--.*/gm, "");
  const certainty = /^\s*if\b/m.test(body) ? "possible" : "known";
  return [...body.matchAll(FIELD)].flatMap(([, field = "", value = ""]) => {
    if (/^ghc-options$/i.test(field)) return hintsOfFlags(wordsOf(value), origin, certainty);
    const namesExtensions = /^(?:default-language|(?:default-)?extensions)$/i.test(field);
    return hintOf(origin, certainty, namesExtensions ? wordsOf(value) : []);
  });
}

/** Looks inside `--ghc-options="-Wall -XArrows"` too. */
function wordsOf(command: string): string[] {
  return command.replace(/--[\w-]+=/g, " ").match(/[^\s"',]+/g) ?? [];
}
