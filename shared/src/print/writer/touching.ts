import type { Extensions } from "../../source/extensions";
import { Char, classAt } from "../../source/lexer/characters";

/** Whether two texts that the style puts side by side would be split into other tokens than they are apart. */
export type Fuses = (left: string, right: string) => boolean;

/**
 *     \ -1      [| a :: * |]      ∀ .      ( #label)      (a # )      { -- remark
 */
export function fusesUnder(extensions: Extensions): Fuses {
  const unboxed = extensions.has("UnboxedTuples") || extensions.has("UnboxedSums");
  return (left, right) => {
    if (left === "{") return right.startsWith("-");
    if (left === "(") return unboxed && right.startsWith("#");
    if (right === ")") return unboxed && left === "#";
    return endsInOperator(left) && classAt(right, 0) === Char.Symbol;
  };
}

/** The `#` of `a#` or `1#` is part of that token, and a symbol may follow it. */
function endsInOperator(text: string): boolean {
  return classAt(text, text.length - 1) === Char.Symbol && !/[\p{L}\p{N}_'"]#+$/u.test(text);
}
