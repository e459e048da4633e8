import { Token, TokenKind, type Tokens } from "./token";

/** Not one of GHC's extensions: it stands for the grammars before 9.10, in which `forall` is reserved only in types. */
export const FORALL_AS_VARIABLE = "ForallAsVariable";

const BINDER_WORDS = new Set([Token.Variable, Token.Underscore]);
const OPENERS = new Set([Token.OpenParen, Token.OpenBrace]);
const CLOSERS = new Set([Token.CloseParen, Token.CloseBrace]);

/**
 * Turns each `forall` that starts no quantifier into a variable:
 *
 *     forall :: forall a. [a] -> (a -> Bool) -> Bool     the second stays
 *     forall xs p = all p xs
 */
export function releaseForall(text: string, tokens: Tokens): void {
  const { count, types, kinds, starts } = tokens;
  for (let index = 0; index < count; index++) {
    if (types[index] !== Token.Forall || text[starts[index] ?? 0] !== "f") continue;
    const after = endOfBinders(tokens, index + 1);
    if (after < count && (types[after] === Token.Arrow || text[starts[after] ?? 0] === ".")) continue;
    types[index] = Token.Variable;
    kinds[index] = TokenKind.Variable;
  }
}

function endOfBinders({ count, types }: Tokens, from: number): number {
  let depth = 0;
  for (let index = from; index < count; index++) {
    const type = types[index] as Token;
    // In brackets, a binder starts with its name: `(\x -> …)` is an argument.
    if (OPENERS.has(type) && (depth > 0 || BINDER_WORDS.has(types[index + 1] as Token))) depth++;
    else if (depth > 0 && CLOSERS.has(type)) depth--;
    else if (depth === 0 && !BINDER_WORDS.has(type)) return index;
  }
  return count;
}
