import { expect } from "chai";
import { lex, lexTolerantly, TokenKind } from "../../shared/src/source/lexer/index.ts";
import { extensionsWith } from "./support.js";

function spell(text, { count, kinds, starts, ends }) {
  return Array.from({ length: count }, (_, i) => `${TokenKind[kinds[i]]} ${text.slice(starts[i], ends[i])}`);
}

const tokens = (text, names) => spell(text, lex(text, extensionsWith(names)).tokens);

describe("the lexer", () => {
  it("tells the kinds of token apart", () => {
    expect(tokens("let a.B.C.d :+ = 1 'c' \"s\" [q|x|] {-# SCC #-}")).to.deep.equal([
      ...["Keyword let", "Variable a", "Operator .", "Variable B.C.d", "Operator :+", "Punctuation =", "Number 1"],
      ...["Char 'c'", 'String "s"', "QuasiQuote [q|x|]", "PragmaBracket {-# SCC", "PragmaBracket #-}"],
    ]);
  });

  it("takes the longest operator", () => {
    expect(tokens("->. --> A.. |--")).to.deep.equal(["Operator ->.", "Operator -->", "Operator A..", "Operator |--"]);
  });

  it("ends a number where GHC does", () => {
    expect(tokens("1..2 1.e 0x1.8p1 1_")).to.deep.equal([
      ...["Number 1", "Punctuation ..", "Number 2", "Number 1", "Operator .", "Variable e"],
      ...["Number 0x1.8p1", "Number 1", "Keyword _"],
    ]);
  });

  it("tells characters from ticks and primes", () => {
    expect(tokens("a' 'a' 'A '\\'' '𝕒'")).to.deep.equal([
      ...["Variable a'", "Char 'a'", "Punctuation '", "Constructor A", "Char '\\''", "Char '𝕒'"],
    ]);
  });

  it("reads names and operators beyond ASCII, and a no-break space as white space", () => {
    expect(tokens("été\u00a0Ωmega x₁∘𝕒")).to.deep.equal([
      ...["Variable été", "Constructor Ωmega", "Variable x₁", "Operator ∘", "Variable 𝕒"],
    ]);
  });

  it("does not end a string at an escaped quote, a gap or a comment bracket", () => {
    const string = '"\\"\\^\\\\\n \\{- --"';
    expect(tokens(string)).to.deep.equal([`String ${string}`]);
  });

  it("gives each line comment, nested block comment and unknown pragma as a comment", () => {
    const text = "{-# LANGUAGE A #-} a -- b\n--- | c\n{- d {- e -} -} f";
    const { comments } = lex(text, extensionsWith());
    expect(comments.map(({ start, end, block }) => [text.slice(start, end), block])).to.deep.equal([
      ["{-# LANGUAGE A #-}", true],
      ["-- b", false],
      ["--- | c", false],
      ["{- d {- e -} -}", true],
    ]);
  });

  it("keeps what precedes an error when asked to be tolerant", () => {
    const text = 'a -- b\nc "d';
    const { lexed, error } = lexTolerantly(text, extensionsWith());
    expect(spell(text, lexed.tokens)).to.deep.equal(["Variable a", "Variable c"]);
    expect(lexed.comments).to.have.length(1);
    expect(error.offset).to.equal(text.indexOf('"'));
  });
});
