/* global grammar */
// Our extension of tree-sitter-haskell. It parses the lexer's view of a text: see docs/grammar.md.
const base = require("tree-sitter-haskell/grammar.js");
const declarations = require("./declarations.cjs");
const terms = require("./terms.cjs");
const { columnMark, readView, standInNames, standInRules } = require("./view.cjs");

/** The scanner ends the parse with one of these, which covers the rest of the text. */
const refusals = ($) => [$.refused_token, $.refused_layout, $.refused_nesting];

const extended = grammar(base, {
  name: "haskell",

  rules: { ...terms, ...declarations, ...standInRules },

  // Listing the stand-ins tells the scanner which of them may come next. They are still lexed by the generated lexer.
  externals: ($, inherited) => [...inherited, ...refusals($), ...standInNames.map((name) => $[name])],

  // As in the base grammar, the line feed is an external extra, so that the scanner runs in every state.
  extras: ($) => [/\n/, columnMark, ...refusals($)],

  // The scanner keeps a single state, which is only right if the parser never forks.
  conflicts: () => [],
  precedences: () => [],
  supertypes: () => [],

  // Each rule that is not inlined costs a reduction and a heap node wherever it is used.
  inline: ($) => [
    $._exp,
    $._pat,
    $.patterns,
    $._item,
    $._arrow,
    $._larrow,
    $._bar,
    $._where,
    $._do,
    $._let,
    $._layout_end,
    $._exp_statement,
    $.statement,
    $.guard,
    $.qualifier,
    $._guards,
    $._matches,
    $._bind_matches,
    $._local_decl,
    $.class_decl,
    $.instance_decl,
    $.data_constructor,
  ],
});

module.exports = readView(extended);
