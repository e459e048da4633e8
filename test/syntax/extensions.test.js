import { expect } from "chai";
import { errorOf, parse, read } from "./support.js";

/** A reading is an outline, or a pattern for the message of the error. */
const ROWS = [
  ["Arrows", "x = a -< b", "chain(a -< b)", /arrow command/],
  ["Arrows", "x = proc rec", "application(proc rec)", /unexpected `rec`/],
  ["Arrows", "x = proc a -> f >>- a", /extension Arrows/, "proc(a arrowTail(f a))"],
  ["Arrows", "x = proc a -> (|f (g -< a)|)", /Arrows/, "proc(a banana(f parens(arrowTail(g a))))"],
  ["Arrows", "x = (||)", "(||)", "(||)"],
  ["BangPatterns", "f !a = 1", /BangPatterns/, "function(clause(f markedPattern(a) side(1)))"],
  ["BangPatterns", "f ! a = 1", "function(clause(f ! a side(1)))", "function(clause(f ! a side(1)))"],
  ["BangPatterns", "data T = A !B", "data(T constructor(A strictType(B)))", "data(T constructor(A strictType(B)))"],
  ["ExtendedLiterals", "x = f -1#Int8", "chain(f - 1 # Int8)", "application(f -1#Int8)"],
  ["LexicalNegation", "x = g -a", "chain(g - a)", "application(g negation(a))"],
  ["LexicalNegation", "x = (- a)", "parens(negation(a))", "parens(section(- a))"],
  ["LexicalNegation", "x = - a", "negation(a)", /unexpected `-`/],
  ["LinearTypes", "f :: a %m -> b", /LinearTypes/, "signature(f arrows(a m b))"],
  ["LinearTypes", "x = a %b", "chain(a % b)", /unexpected `%`/],
  ["LinearTypes", "x = a % b", "chain(a % b)", "chain(a % b)"],
  ["MagicHash", "x = a#b", "chain(a # b)", "application(a# b)"],
  ["MagicHash", "x = f -1# \"s\"# 'c'# 2##", /MagicHash/, "application(f -1# \"s\"# 'c'# 2##)"],
  ["MultilineStrings", 'x = """a"""', 'application("" "a" "")', '"""a"""'],
  ["MultilineStrings", 'x = """a\nb"""', /MultilineStrings/, '"""a\nb"""'],
  ["NegativeLiterals", "x = g -1", "chain(g - 1)", "application(g -1)"],
  ["NegativeLiterals", "x = a-1", "chain(a - 1)", "chain(a - 1)"],
  ["OverloadedLabels", 'x = a#b #B #1 #"s"', 'chain(a # b # B # 1 # "s")', 'application(a #b #B #1 #"s")'],
  ["OverloadedRecordDot", "x = a.b.c", "chain(a . b . c)", "fieldAccess(fieldAccess(a b) c)"],
  ["OverloadedRecordDot", "x = (.b)", "parens(section(. b))", "projection(b)"],
  ["OverloadedRecordDot", "x = a .b", "chain(a . b)", /unexpected `\.`/],
  ["OverloadedRecordDot", "x = a.B", "chain(a . B)", /field name/],
  ["OverloadedRecordDot", "f :: forall a.a", "signature(f arrows(forall(binder(a)) a))", /unexpected `\.`/],
  [
    "OverloadedRecordDot OverloadedRecordUpdate",
    "x = r{a.b = 1}",
    /OverloadedRecordUpdate/,
    "record(r recordField(a b 1))",
  ],
  ["OverloadedRecordUpdate", "x = r{M.a = 1}", "record(r recordField(M.a 1))", /qualifier/],
  ["PatternSynonyms", "pattern P = 1", "function(clause(pattern P side(1)))", "patternSynonym(P 1)"],
  ["PatternSynonyms", "pattern P <- 1", /PatternSynonyms/, "patternSynonym(P 1)"],
  ["RecursiveDo", "x = mdo a", "application(mdo a)", "do(statements(a))"],
  ["RecursiveDo", "x = do rec <- a", "do(statements(bind(rec a)))", /unexpected `<-`/],
  ["RecursiveDo", "x = do rec a", "do(statements(application(rec a)))", "do(statements(rec(statements(a))))"],
  ["StaticPointers", "x = static a", "application(static a)", "static(a)"],
  ["TemplateHaskell", "x = g $a $$(b)", "chain(g $ a $$ parens(b))", "application(g splice(a) splice(parens(b)))"],
  ["TemplateHaskell", "x = g$a", "chain(g $ a)", "chain(g $ a)"],
  ["TemplateHaskellQuotes", "x = [e|a b|]", "quasiQuote(e)", "quote(application(a b))"],
  ["TemplateHaskellQuotes", "x = [d|a = 1|]", "quasiQuote(d)", "quote(function(clause(a side(1))))"],
  ["TransformListComp", "x = by using group", "application(by using group)", /unexpected `by`/],
  [
    "TransformListComp",
    "x = [a | b, then f by c]",
    "comprehension(a b transform(application(f by c)))",
    "comprehension(a b transform(f c))",
  ],
  ["UnboxedTuples", "x = (#)", "(#)", /never closed/],
  ["UnboxedTuples", "x = (# a, b #)", "tuple(section(# a) section(b #))", "tuple(a b)"],
  ["UnboxedSums", "x = (# | a #)", /UnboxedTuples/, "sum(a)"],
  ["UnicodeSyntax", "f ∷ a → b", "topSplice(chain(f ∷ a → b))", "signature(f arrows(a b))"],
  ["UnicodeSyntax", "f :: ∀ a. a ⇒ ★", /UnicodeSyntax/, "signature(f arrows(forall(binder(a)) context(a) ★))"],
  ["MonadComprehensions", "x = [a | b]", "comprehension(a b)", "comprehension(a b)"],
  ["NoQuasiQuotes", "x = [a|b]", /quasi-quote/, "comprehension(a b)"],
  ["NoImplicitParams", "x = a?b", "application(a ?b)", "chain(a ? b)"],
  ["NoStarIsType", "f :: A * B", "signature(f typeApplication(A * B))", "signature(f chain(A * B))"],
  ["NoNPlusKPatterns", "x = \\(n+1) -> n", "lambda(clause(parens(nPlusKPattern(n 1)) side(n)))", /NPlusKPatterns/],
  ["NoBlockArguments", "x = f do a", "application(f do(statements(a)))", /BlockArguments/],
];

function expectReading(text, names, reading) {
  if (typeof reading === "string") expect(read(text, names)).to.equal(reading);
  else expect(errorOf(text, names)?.message).to.match(reading);
}

describe("extensions that change how text is read", () => {
  for (const [switches, text, off, on] of ROWS) {
    const names = switches.split(" ");
    it(`without ${names.at(-1)}: ${text}`, () => expectReading(text, names.slice(0, -1), off));
    it(`with ${names.at(-1)}: ${text}`, () => expectReading(text, names, on));
  }

  it("allows `qualified` after the module name only with ImportQualifiedPost", () => {
    const error = errorOf("import A qualified");
    expect(error.offset).to.equal("import A ".length);
    expect(error.message).to.contain("ImportQualifiedPost");
    expect(parse("import A qualified", ["ImportQualifiedPost"]).imports[0].qualified).to.equal("after");
  });
});
