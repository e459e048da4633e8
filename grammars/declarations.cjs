/* global choice, optional, repeat, seq */
// Heads, contexts and words that are reserved only in one place (`family`, `via`, `as`) are parts of a wide term.
// The layout blocks, right-hand sides and `where` parts are the base grammar's.
const { layout, sep1 } = require("tree-sitter-haskell/grammar/util.js");

module.exports = {
  header: ($) => seq("module", $.wide_term, "where"),
  _body: ($) => layout($, choice($.import, $.declaration)),
  import: ($) => seq("import", $.wide_term),

  declaration: ($) =>
    choice(
      $.bind,
      $.fixity,
      $.pattern_synonym,
      $.data_type,
      $.type_declaration,
      $.class,
      $.instance,
      $.deriving_instance,
      $.default_declaration,
      $.foreign,
    ),
  decl: ($) => choice($.bind, $.fixity, $.pattern_synonym),
  _local_decl: ($) => $.decl,
  class_decl: ($) => $.declaration,
  instance_decl: ($) => $.declaration,

  // An equation or pattern binding. Without a right-hand side: a signature, a pragma or a top-level splice.
  bind: ($) => seq($.term, choice(repeat(seq(",", $.term)), $._bind_matches)),

  fixity: ($) => seq("infix", optional($.wide_term), optional(seq("data", $.wide_term)), repeat(seq(",", $.wide_term))),

  pattern_synonym: ($) =>
    seq("pattern", $.term, choice(repeat(seq(",", $.term)), seq(choice("=", "<-"), $.term, optional($._where_binds)))),

  data_type: ($) =>
    seq(
      choice("data", "newtype", seq("type", choice("data", "newtype"))),
      optional("instance"),
      $.wide_term,
      choice(seq("=", $.data_constructors), optional(seq("where", $.gadt_constructors))),
      repeat($.deriving),
    ),
  data_constructor: ($) => $.wide_term,
  gadt_constructor: ($) => sep1(",", $.wide_term),
  deriving: ($) => seq("deriving", optional("newtype"), $.wide_term),

  // A synonym, kind signature, role annotation, family or family instance.
  type_declaration: ($) =>
    seq(
      "type",
      optional("instance"),
      $.wide_term,
      optional(seq("=", $.wide_term)),
      optional(seq("|", $.wide_term)),
      optional(seq("where", $.equations)),
    ),
  equations: ($) => layout($, choice($.equation, "..")),
  equation: ($) => seq($.wide_term, "=", $.wide_term),

  class: ($) => seq("class", $.wide_term, optional($.fundeps), optional(seq("where", $.class_declarations))),
  fundep: ($) => $.wide_term,
  instance: ($) => seq("instance", $.wide_term, optional(seq("where", $.instance_declarations))),
  deriving_instance: ($) => seq("deriving", optional(choice("newtype", $.wide_term)), "instance", $.wide_term),

  default_declaration: ($) => seq("default", sep1(",", $.wide_term)),
  foreign: ($) => seq("foreign", optional("import"), $.wide_term),
};
