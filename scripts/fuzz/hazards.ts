import fc from "fast-check";

const rules = (text: string): string[] => text.trim().split(/ ¦ |\s*\n\s*/);

/**
 * A grammar of the places where the printer drops braces, parentheses or a space. `‹E›` stands for one of the rules
 * for E. Blocks have braces, so a line may break at any space. Some results are not Haskell, and GHC says which.
 */
const GRAMMAR: Record<string, readonly string[]> = {
  // Declarations
  D: rules(`
    f = ‹E› ¦ f = ‹E› ¦ f = ‹E› ¦ f = ‹E› ¦ f = ‹E› ¦ f = ‹E› ¦ ‹L› ¦ ‹L› ¦ ‹L› ¦ ‹D›; ‹D› ¦ f = [d| ‹D›; ‹D› |] ¦ f = [d| { ‹D› } |]
    class ‹X› => C a where { ‹L›; f :: ‹T› } ¦ class C a where { type F a :: ‹T›; data G a } ¦ class C a where {}
    instance ‹X› => C ‹t› where { ‹L›; ‹L› } ¦ instance C a where { data G a where { A :: G a }; ‹L› }
    data A = A ‹t› !‹t› | ‹t› :# ‹t› ‹V› ¦ data A = forall a . ‹X› => A { a :: ‹T›, ( ‹O› ) :: !‹t› } ‹V› ‹V›
    data A :: ‹T› where { A :: ‹T›; B, C :: { a :: ‹T› } -> A } ‹V› ¦ data A where {} ‹V› ¦ newtype A = A ‹t› ‹V›
    data ‹X› => a ‹O› b ¦ type ( a ‹O› b ) c = ‹T› ¦ type ( ‹O› ) :: ‹T› ¦ type A = ‹T› ¦ type instance F ‹t› = ‹T›
    type family F a where { F ‹t› = ‹T›; F a = a } ¦ type family F a where {} ¦ type family F a = r | r -> a
    deriving via ‹t› instance ‹X› => C A ¦ default ( ‹T›, ‹T› ) ¦ foreign import ccall "f" f :: ‹T›
    pattern P a <- ‹P› where { ‹Q›; ‹Q› } ¦ pattern P { a } = ‹P› ¦ pattern P :: ‹T›
    {-# RULES "a" forall a . f ‹A› = ‹E›; "b" [~1] forall ( a :: ‹T› ) . g = ‹E› #-} ¦ {-# ANN f ‹A› #-}
    data instance ( D ‹t› ) ‹t› = A ¦ class ( C a ) where { {-# MINIMAL ( ‹O› ) | ( f , g ) #-}; default f :: ‹T› } ¦ data A where { A :: ( ‹T› ) }
    import M ( ( ‹O› ) , T ( ( ‹O› ) ) ); x = 1 ¦ module M ( ( ‹O› ) , type ( ‹O› ) ) where { ‹D› } ¦ ( ‹p› ‹O› ‹p› ) = a
    {-# SPECIALIZE f :: ‹T›, ‹T› #-} ¦ {-# INLINE ( ‹O› ) #-} ¦ {-# DEPRECATED f "a"; ( ‹O› ) "b" #-} ¦ $( ‹E› ) ¦ g ‹A›`),
  Q: rules("P a = ‹E› ¦ P a = a where { ‹L› }"),
  // Local declarations
  L: rules(`
    x = ‹E› ¦ x = ‹E› ¦ g ‹p› ‹p› = ‹E› ¦ g | ‹S› = ‹E› | ‹S›, ‹S› = ‹E› ¦ x = ‹E› where { ‹L›; ‹L› } ¦ x = a where {}
    g :: ‹T› ¦ ( ‹P› ) = ‹E› ¦ ( a ‹O› ‹p› ) c = ‹E› ¦ ( g a ) ‹p› = a ¦ infixl ‹O› ¦ !x = ‹E› ¦ g 1 = ‹E›; g 2 = ‹E›`),
  // Expressions
  E: rules(`
    ‹A› ¦ ‹A› ¦ ‹B› ¦ ‹B› ¦ ‹B› ¦ ‹B› ¦ ‹F› ‹O› ‹E› ¦ ‹F› ‹O› ‹E› ¦ ‹F› ‹A› ¦ f ‹F› ‹F› ¦ ‹F› @‹t› ¦ ‹F› :: ‹T› ¦ - ‹F› ¦ - ‹F› ‹A›
    \\ ‹p› -> ‹E› ¦ if ‹E› then ‹E› else ‹E› ¦ let { ‹L›; ‹L› } in ‹E› ¦ let {} in ‹E› ¦ let { ?x = ‹E›; ?y = ‹E› } in a
    {-# SCC a #-} ‹E› ¦ proc ‹p› -> ‹C› ¦ static ‹A› ¦ ‹F› $ ‹E›`),
  F: rules("‹A› ¦ ‹B›"),
  // Blocks
  B: rules(`
    do { ‹E› } ¦ do { ‹S›; ‹E› } ¦ do { ‹S›; ‹S›; a } ¦ mdo { rec { ‹S›; ‹S› }; a } ¦ case ‹E› of { ‹H› } ¦ case a of { ‹H›; ‹H› }
    case a of {} ¦ \\case { ‹H›; ‹H› } ¦ \\cases { ‹p› ‹p› -> ‹E›; -> ‹E› } ¦ \\case {} ¦ if { | ‹S› -> ‹E› | a -> ‹E› }`),
  H: rules("‹P› -> ‹E› ¦ A -> ‹E› ¦ A | ‹S› -> ‹E› | b -> ‹E› ¦ A -> ‹E› where { ‹L› }"),
  S: rules("‹E› ¦ ‹P› <- ‹E› ¦ let { ‹L› } ¦ let { ‹L›; ‹L› } ¦ let {}"),
  // Atoms
  A: rules(`
    a ¦ B ¦ 1 ¦ 1.5 ¦ 0x1 ¦ #a ¦ ?a ¦ a# ¦ 1# ¦ 'a' ¦ "a" ¦ M.a ¦ _ ¦ e ¦ ( ‹O› ) ¦ ( ‹E› ) ¦ ( ‹E› ) ¦ ( ‹F› ‹O› ) ¦ ( ‹O› ‹F› )
    ( ‹E› , ‹E› ) ¦ ( ‹E› , ) ¦ ( , ‹E› ) ¦ [ ‹E› ] ¦ [ ‹E› , ‹E› ] ¦ [ ‹E› .. ] ¦ [ ‹E› , ‹E› .. ‹E› ] ¦ [ ‹E› | ‹S› , ‹S› | ‹S› ]
    (# ‹E› , ‹E› #) ¦ (# | ‹E› | #) ¦ (# ‹E› , #) ¦ (# , ‹E› #) ¦ R { a = ‹E› , b = ‹E› } ¦ ‹F› { ( ‹O› ) = ‹E› } ¦ R { .. }
    [| ‹E› |] ¦ [|| ‹E› ||] ¦ [e| ‹E› |] ¦ [t| ‹T› |] ¦ [p| ‹P› |] ¦ [d| ‹D› |] ¦ [q| a |] ¦ $a ¦ $( ‹E› ) ¦ $$( ‹E› )
    ' a' ¦ '( ‹O› ) ¦ '' A ¦ ' [] ¦ ( type ‹t› ) ¦ "\\1\\\t\\2" ¦ ( ‹E› ).a ¦ ( .a )`),
  // Commands
  C: rules(`
    ‹F› -< ‹E› ¦ ‹F› >- ‹E› ¦ do { x <- ‹C›; ‹C› } ¦ do { f -< a } ‹O› ( ‹C› ) ¦ (| ‹A› ( ‹C› ) do { f -< a } |)
    case a of { A -> ‹C› } ¦ if a then ‹C› else ‹C› ¦ let { ‹L› } in ‹C› ¦ ( \\ ‹p› -> ‹C› ) ‹A› ¦ do { f -< a } ‹A›`),
  O: rules("+ ¦ - ¦ * ¦ # ¦ #. ¦ <# ¦ . ¦ ! ¦ $ ¦ % ¦ ? ¦ || ¦ <| ¦ |> ¦ ~ ¦ :# ¦ M.# ¦ `o` ¦ --> ¦ \\\\"),
  // Patterns
  P: rules("‹p› ¦ ‹p› ¦ A ‹p› ‹p› ¦ ‹p› :# ‹P› ¦ - 1 ¦ - 1.5 ¦ A @‹t› ‹p›"),
  p: rules(`
    a ¦ _ ¦ 1 ¦ -1 ¦ -1# ¦ "a" ¦ !a ¦ ~( ‹P› ) ¦ a@( ‹P› ) ¦ ( ‹P› ) ¦ ( ‹P› , ‹P› ) ¦ [ ‹P› ] ¦ ( ‹E› -> ‹P› ) ¦ ( ‹P› :: ‹T› )
    (# ‹P› , ‹P› #) ¦ (# | ‹P› #) ¦ R { a = ‹P› } ¦ ( ‹O› ) ¦ $a ¦ [q| a |] ¦ @a`),
  // Types
  T: rules(`
    ‹t› ¦ ‹t› ¦ ‹t› ¦ A ‹t› ¦ ‹t› -> ‹T› ¦ ‹t› %1 -> ‹T› ¦ ‹t› %m -> ‹T› ¦ ‹t› ‹O› ‹T› ¦ ‹t› ': ‹T› ¦ A @‹t› ¦ ‹X› => ‹T›
    forall a . ‹T› ¦ forall ( a :: ‹T› ) { b :: ‹T› } . ‹T› ¦ forall a -> ‹T› ¦ forall . ‹T›`),
  t: rules(`
    a ¦ A ¦ * ¦ * ¦ A# ¦ _ ¦ 1 ¦ 'a' ¦ "a" ¦ 'A ¦ ' A' ¦ A' ¦ a' ¦ ( ‹T› ) ¦ ( ‹T› , ‹T› ) ¦ [ ‹T› ] ¦ [ ‹T› , ‹T› ] ¦ '[ ‹T› ] ¦ '[ ‹T› , ‹T› ]
    '( ‹T› , ‹T› ) ¦ '[] ¦ ( ) ¦ (# ‹T› , ‹T› #) ¦ (# ‹T› | ‹T› #) ¦ (# #) ¦ (# | | #) ¦ (# , #) ¦ ( ‹T› :: ‹T› ) ¦ ( ‹O› ) ¦ '( :# ) ¦ ( -> )
    $( ‹E› ) ¦ $a ¦ [q| a |]`),
  // Contexts and deriving clauses
  X: rules(
    "C ‹t› ¦ ( ‹T› ) ¦ ( ( ‹T› ) ) ¦ ( ‹T› , ‹T› ) ¦ ( ( C a , B b ) ) ¦ ( ) ¦ ( ?x :: ‹T› ) ¦ ( c :: ‹T› ) ¦ a ~ ‹t›",
  ),
  V: rules(`
    deriving C ¦ deriving ( C ) ¦ deriving ( ‹T› ) ¦ deriving ( ( ‹O› ) ) ¦ deriving ( ‹T› , ‹T› ) ¦ deriving ( )
    deriving ( ‹t› ) via ‹T› ¦ deriving newtype ( M.C )`),
};

/** What a hole gets once the choices are used up. */
const LEAVES: Record<string, string> = {
  D: "x = 1",
  L: "x = 1",
  Q: "P a = a",
  B: "do { a }",
  H: "A -> a",
  C: "f -< a",
  O: "+",
  V: "",
};

/** Each of these changes how some text is split into tokens, and is on if the text needs it or by chance. */
const EXTENSIONS: Record<string, RegExp> = {
  Arrows: /proc/,
  BangPatterns: /!/,
  LexicalNegation: /$^/,
  LinearTypes: /%\w/,
  MagicHash: /\w#/,
  NegativeLiterals: /$^/,
  OverloadedLabels: /#a/,
  OverloadedRecordDot: /\.a/,
  PatternSynonyms: /pattern/,
  RecursiveDo: /mdo/,
  StaticPointers: /static/,
  TemplateHaskell: /\[\w?\||\$[\w(]|'/,
  UnboxedSums: /\(# [^,]*\|/,
  UnboxedTuples: /\(#/,
  UnicodeSyntax: /$^/,
};

/** Those of the grammar's extensions that Fourmolu takes for granted, but GHC does not. */
export const PRESUMED = rules(`
  BlockArguments ¦ DataKinds ¦ DatatypeContexts ¦ DerivingVia ¦ FunctionalDependencies ¦ GADTs ¦ ImplicitParams ¦ LambdaCase ¦ MultiWayIf
  ParallelListComp ¦ EmptyCase ¦ ExplicitForAll ¦ StandaloneKindSignatures ¦ TypeApplications ¦ TypeOperators
  QuasiQuotes ¦ TypeFamilies`);

function expand(symbol: string, choices: number[], depth: number): string {
  const choice = depth > 0 ? choices.pop() : undefined;
  const own = GRAMMAR[symbol] ?? [];
  const rule = choice === undefined ? (LEAVES[symbol] ?? "a") : (own[choice % own.length] ?? "");
  return rule.replace(/‹(\w)›/g, (_, inner: string) => expand(inner, choices, depth - 1));
}

const anyNumbers = (maxLength: number, minLength = 0): fc.Arbitrary<number[]> =>
  fc.array(fc.noBias(fc.nat(2 ** 20)), { minLength, maxLength, size: "max" });

/** A module of one declaration, on one line or broken in a few places. */
export const anyHazard: fc.Arbitrary<string> = fc
  .tuple(anyNumbers(24, 4), fc.integer({ min: 3, max: 7 }), fc.oneof(fc.constant([]), anyNumbers(3)), anyNumbers(4))
  .map(([choices, depth, breaks, chance]) => {
    const words = expand("D", [...choices], depth)
      .trim()
      .split(/ +/);
    const broken = new Set(breaks.map((place) => place % words.length));
    const text = words.map((word, index) => (index === 0 ? "" : broken.has(index) ? "\n  " : " ") + word).join("");
    const all = Object.entries(EXTENSIONS);
    const on = all.filter(([, use], index) => use.test(text) || chance.some((pick) => pick % all.length === index));
    return `${on.map(([name]) => `{-# LANGUAGE ${name} #-}\n`).join("")}${text}\n`;
  });
