import fc from "fast-check";

// Code is generated as nested lists of tokens. Every block has braces, so any gap may hold a line break or a comment.

const word = (...words) => fc.constantFrom(...words);
const row = (...parts) => fc.tuple(...parts.map((part) => (typeof part === "string" ? fc.constant(part) : part)));
const optional = (...parts) => fc.oneof(fc.constant([]), row(...parts));
const several = (item, separator = []) =>
  fc
    .array(item, { minLength: 1, maxLength: 3 })
    .map((items) => items.flatMap((one, index) => (index ? [separator, one] : [one])));
const block = (item) => row("{", several(item, ";"), "}");
const shallow = (depthIdentifier, ...choices) =>
  fc.oneof({ maxDepth: 3, depthSize: "small", depthIdentifier }, ...choices);

const variable = word("a", "b", "go", "xs", "longerName");
const constructor = word("A", "Just", "M.Node");
const literal = word("1", "2.5", "'c'", '"text"');
const operator = word("$", "+", "*", ".", "<>", ">>=", "==", "`on`", "<?>");
// Sorted and of two classes, so that no option changes the tree.
const context = row("(", "Eq", "a", ",", "Show", "a", ")", "=>");

const { declaration } = fc.letrec((tie) => {
  const [atom, expression, pattern, typeAtom, type] = ["atom", "expression", "pattern", "typeAtom", "type"].map(tie);
  const application = row(variable, several(atom));
  const operand = fc.oneof(atom, application);
  const qualifier = fc.oneof(operand, row(pattern, "<-", operand));
  const sides = (sign) => fc.oneof(row(sign, expression), several(row("|", several(qualifier, ","), sign, operand)));
  const binding = row(variable, optional(several(pattern)), "=", expression);
  const statement = fc.oneof(expression, row(pattern, "<-", expression), row("let", block(binding)));
  const signature = row(variable, "::", optional("forall", "a", "."), optional(context), type);
  const fields = row("{", several(row(variable, "::", type), ","), "}");
  return {
    atom: shallow(
      "term",
      fc.oneof(variable, constructor, literal),
      row("(", several(expression, ","), ")"),
      row("[", several(expression, ","), "]"),
      row("[", operand, "|", several(qualifier, ","), "]"),
      row("[", operand, "..", "]"),
      row("(", operator, operand, ")"),
      row("(", operand, "::", type, ")"),
      row(constructor, "{", several(row(variable, "=", expression), ","), "}"),
    ),
    expression: shallow(
      "term",
      variable,
      application,
      row(several(operand, "<>"), operator, expression),
      row("\\", several(pattern), "->", expression),
      row("if", operand, "then", expression, "else", expression),
      row("let", block(binding), "in", expression),
      row("case", operand, "of", block(row(pattern, sides("->")))),
      row("do", "{", optional(several(statement, ";"), ";"), expression, "}"),
    ),
    pattern: shallow(
      "term",
      fc.oneof(variable, literal, word("_")),
      row("(", constructor, several(pattern), ")"),
      row("(", pattern, ":", pattern, ")"),
      row("[", several(pattern, ","), "]"),
    ),
    typeAtom: shallow("type", word("a", "Int", "M.Key"), row("(", several(type, ","), ")"), row("[", type, "]")),
    type: shallow("type", word("a", "Bool"), row("Map", several(typeAtom)), row(typeAtom, "->", type)),
    declaration: fc.oneof(
      {
        weight: 5,
        arbitrary: row(variable, optional(several(pattern)), sides("="), optional("where", block(binding))),
      },
      signature,
      row("type", "T", "a", "=", type),
      row(
        "data",
        "T",
        "=",
        several(row("C", fc.oneof(optional(several(typeAtom)), fields)), "|"),
        optional("deriving", "(", "Eq", ",", "Ord", ")"),
      ),
      row("class", optional(context), "K", "a", "where", block(signature)),
      row("instance", optional(context), "K", typeAtom, "where", block(binding)),
    ),
  };
});

/** `#` stands for the number of a comment. */
const gap = fc.oneof(
  { weight: 24, arbitrary: word(" ") },
  { weight: 3, arbitrary: word("\n  ", "\n      ", "\n\n    ") },
  { weight: 1, arbitrary: word(" -- note#\n  ", "\n    -- note#\n    ", " {- note# -} ", "\n\n  {- note#\n   -}\n  ") },
);

/** The text of a valid module, laid out at random, whose comments are `note0`, `note1` and so on. */
export const anyModule = fc
  .tuple(fc.array(declaration, { minLength: 1, maxLength: 2 }), fc.array(gap, { minLength: 61, maxLength: 61 }))
  .map(([declarations, gaps]) => {
    let [used, notes] = [0, 0];
    const nextGap = () => gaps[used++ % gaps.length].replace("#", () => notes++);
    const layOut = (tokens) => tokens.flat(Infinity).reduce((text, token) => text + nextGap() + token);
    return `${declarations.map(layOut).join("\n")}\n`;
  });
