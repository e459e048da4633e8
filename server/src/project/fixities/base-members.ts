/** The operators among the members of `base`'s classes and types. Custom preludes pass most of theirs on this way. */
const MEMBERS = new Map([
  ["Alternative", "<|>"],
  ["Applicative", "<*> <* *>"],
  ["Arrow", "*** &&&"],
  ["ArrowChoice", "+++ |||"],
  ["Bits", ".&. .|. xor shift shiftL shiftR"],
  ["Eq", "== /="],
  ["Foldable", "elem"],
  ["Fractional", "/"],
  ["Functor", "<$"],
  ["Integral", "div mod quot rem"],
  ["Monad", ">>= >>"],
  ["NonEmpty", ":|"],
  ["Num", "+ - *"],
  ["Ord", "< <= > >="],
  ["Semigroup", "<>"],
]);

/** In a list of imports or exports, turns `P.Num (..)` into `P.+ P.- P.*`. */
export function withMembersOfBase(list: string): string {
  return list.replace(/(?<![\w.'])((?:[A-Z]\w*\.)*)([A-Z]\w*)\s*\(\.\.\)/g, (item, qualifier: string, name: string) => {
    return MEMBERS.get(name)?.replace(/\S+/g, (member) => qualifier + member) ?? item;
  });
}
