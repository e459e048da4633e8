/* global choice, optional, repeat, repeat1, seq */
// One cover grammar for expressions, patterns and types. Lowering tells them apart, as GHC's own parser does.
// Conditionals, `case`, `let`, `do`, guards and qualifiers are the base grammar's.
const { semi, sep1 } = require("tree-sitter-haskell/grammar/util.js");

/** Any number of separators, each with or without a thing after it. */
const loosely = (separator, thing) =>
  choice(seq(thing, repeat(seq(separator, optional(thing)))), repeat1(seq(separator, optional(thing))));

module.exports = {
  _exp: ($) => $.term,
  _pat: ($) => $.term,
  patterns: ($) => $.term,
  _arrow: () => "->",
  _larrow: () => "<-",
  _do: () => "do",

  // Applications and operator chains are flat. Left recursion takes one reduction per item where `repeat` takes two.
  term: ($) => choice($._item, "type", seq($.term, choice($._item, "operator", seq("::", optional($.wide_term))))),

  // A type, or whatever stands in brackets. It may hold arrows, and may start with an operator.
  wide_term: ($) => seq(optional($.wide_term), choice($._item, "operator", "->", "::", "type")),

  _item: ($) => choice("atom", $.parens, $.brackets, $._rare_item),

  _rare_item: ($) =>
    choice(
      $.braces,
      $.pragma_item,
      $.declaration_quote,
      $.proc,
      $._exp_lambda,
      $._exp_lambda_case,
      $._exp_lambda_cases,
      $._exp_let_in,
      $._exp_conditional,
      $._exp_multi_way_if,
      $._exp_case,
      $._exp_do,
    ),

  // Also unboxed tuples and sums, banana brackets, quotations, or-patterns, and import and export lists.
  parens: ($) => seq("(", optional(choice($.wide_term, $._elements)), ")"),
  _elements: ($) => {
    const element = choice($.wide_term, $.namespaced, "..");
    const separator = choice(",", "|", ";", $._cond_layout_semicolon);
    return choice($.namespaced, "..", seq(optional(choice($.wide_term, $._elements)), separator, optional(element)));
  },
  namespaced: ($) => seq(optional($.wide_term), choice("module", "pattern", "data", "default"), $.wide_term),

  brackets: ($) => seq("[", optional($._list), "]"),
  _list: ($) =>
    choice(
      // GHC lets the strings of a warning start with a comma.
      seq(optional(","), sep1(",", $.wide_term), optional(seq("..", optional($.wide_term)))),
      seq($.wide_term, repeat1(seq("|", $.qualifiers))),
    ),
  transform: ($) => seq("then", $.term, optional(seq("by", $.term)), optional(seq("using", $.term))),
  qualifier: ($) => choice($.generator, $.let, $.transform, $.term),

  // The fields of a record, its pattern or its declaration, or an inferred type variable.
  braces: ($) => seq("{", optional($._fields), "}"),
  _fields: ($) => sep1(",", choice("..", seq($.wide_term, optional(seq("=", $.wide_term))))),

  pragma_item: ($) => seq("{-#", optional($._pragma_body), "#-}"),
  _pragma_body: ($) =>
    loosely(choice(",", "|", "=", ";", $._cond_layout_semicolon, "in", "instance", "data", "module"), $.wide_term),

  declaration_quote: ($) => seq("[d|", $.quoted_decls, ")"),
  proc: ($) => seq("proc", $.term, "->", $.term),

  _exp_lambda_case: ($) => seq("\\", "\\case", $.alternatives),
  _exp_multi_way_if: ($, inherited) => choice(inherited, seq("if", "{", repeat1($.match), "}")),

  // Several patterns make an or-pattern.
  alternative: ($) => seq(sep1(semi($), $.term), $._matches, optional($._where_binds)),
  _nalt: ($) => seq(optional($.term), $._matches, optional($._where_binds)),
};
