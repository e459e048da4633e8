import { expect } from "chai";
import { childrenOf, parse, read } from "./support.js";

const descendants = (node) => childrenOf(node).flatMap((child) => [child, ...descendants(child)]);

/** The text of the first node of a kind. */
function spanOf(kind, text, names) {
  const { start, end } = descendants(parse(text, names)).find((node) => node.kind === kind);
  return text.slice(start, end);
}

describe("the shape of the tree", () => {
  for (const [text, expected, ...names] of [
    ["x = a + - b c * d", "chain(a + negation(application(b c)) * d)"],
    ["x = f a @T b", "application(typeApplied(application(f a) T) b)"],
    ["x = a $ \\b -> c $ d", "chain(a $ lambda(clause(b side(chain(c $ d)))))"],
    ["x = f r {a = 1} b", "application(f record(r recordField(a 1)) b)"],
    ["x = (a + b `f`)", "parens(section(chain(a + b) `f`))"],
    ["x = do\n  a\n  <> b", "chain(do(statements(a)) <> b)"],
    ["x = do\n  a\n   <> b", "do(statements(chain(a <> b)))"],
    ["x = do\n  a $ do\n  b\n  c", "do(statements(chain(a $ do(statements(b c)))))"],
    ["x = do\ta\n        b", "do(statements(a b))"],
    ["x = do\n  a {-\n-}b", "do(statements(application(a b)))"],
    ["x = (case a of B -> 1, 2)", "tuple(case(a clause(B side(1))) 2)"],
    ["f a = 1\nf b = 2", "function(clause(f a side(1)) clause(f b side(2)))"],
    ["y = 1\ny = 2", "function(clause(y side(1))); function(clause(y side(2)))"],
    ["(a `f` b) c = 1", "function(clause(a `f` b c side(1)))"],
    ["a : b = c", "patternBinding(clause(chain(a : b) side(c)))"],
    ["f :: ((A, B)) => (C) => d", "signature(f arrows(context(A B) context(parens(C)) d))"],
    ["data T where A :: (a -> (b -> (T)))", "data(T gadtConstructor(A arrows(a b T)))"],
    ["data T = A { b %m :: C }", "data(T constructor(A recordFields(fieldDeclaration(b m C))))", "LinearTypes"],
    ["{-# SPECIALISE f @Int 1 #-}", "specialize(application(typeApplied(f Int) 1))"],
  ]) {
    it(JSON.stringify(text), () => expect(read(text, names)).to.equal(expected));
  }

  it("reads the header of a signature file, and only there", () => {
    expect(parse("signature S where\nf :: a", [], "sig").header.keyword).to.equal("signature");
    expect(parse("signature = 1").header).to.equal(null);
  });

  it("reads level imports and the data namespace", () => {
    const [before, after] = parse("import splice A (data B)\nimport C quote").imports;
    expect(before).to.include({ level: "splice", levelAfterName: false });
    expect(before.list.entities[0].name.keyword).to.equal("data");
    expect(after).to.include({ level: "quote", levelAfterName: true });
  });
});

describe("spans", () => {
  for (const [kind, text, expected, ...names] of [
    ["function", "f = do\n  a\n\n-- b\n\ng = 1", "f = do\n  a"],
    ["clause", "f = a where\n\ng = 1", "f = a where"],
    ["side", "f a = b where c = 1", "= b"],
    ["side", "f a | b = c", "| b = c"],
    ["bindings", "f = let { ; a = 1 ; } in a", "a = 1 ;"],
    ["statements", "f = do { a }", "{ a }"],
    ["statements", "f = do a; b;", "a; b;"],
    ["section", "f = ( + 1 )", "+ 1"],
    ["context", "f :: ((A, B)) => c", "((A, B))"],
    ["forall", "f :: forall a . a", "forall a ."],
    ["binder", "data T @(k :: J)", "@(k :: J)"],
    ["constructor", "data T = forall a. A a | B", "forall a. A a"],
    ["strictType", "data T = A {-# UNPACK #-} !Int", "{-# UNPACK #-} !Int"],
    ["transform", "f = [a | b <- c, then d]", "b <- c, then d", "TransformListComp"],
    ["entity", 'module M ({-# DEPRECATED "a" #-} T (..), b) where', '{-# DEPRECATED "a" #-} T (..)'],
  ]) {
    it(`${kind} in ${JSON.stringify(text)}`, () => expect(spanOf(kind, text, names)).to.equal(expected));
  }
});
