// Turns a grammar of Haskell text into a grammar of the lexer's view of it.
const { firstColumnMark, firstStandIn, lastColumn, spellings } = require("../shared/src/source/lexer/stand-ins.json");

const escaped = (code) => `\\u${code.toString(16).padStart(4, "0")}`;
const ruleName = (name) => `_stand_in_${name}`;

const standInNames = Object.keys(spellings).map(ruleName);
const nameOfSpelling = new Map(Object.entries(spellings).map(([name, spelling]) => [spelling, ruleName(name)]));

// Whatever must go on in the same term anyway is lexed as one token, which halves the parser's work.
const RUNS = {
  Atom: ["Atom", "Operator"],
  Operator: ["Atom", "Operator"],
  DoubleColon: ["Atom", "Operator", "Arrow"],
};

function standInRule(name) {
  const character = (name) => escaped(firstStandIn + Object.keys(spellings).indexOf(name));
  return new RegExp(character(name) + (name in RUNS ? `[${RUNS[name].map(character).join("")}]*` : ""));
}

const standInRules = Object.fromEntries(
  Object.keys(spellings).map((name) => [ruleName(name), () => standInRule(name)]),
);

const columnMark = new RegExp(`[${escaped(firstColumnMark)}-${escaped(firstColumnMark + 2 * lastColumn + 1)}]`);

/** With these the base scanner guesses where a block ends. Ours asks the parser instead. */
const isHint = (rule) => rule.type === "SYMBOL" && /^_(phantom|cmd_texp)_/.test(rule.name);
const EXPLICIT_BRACES = { _cmd_layout_start_explicit: "{", _cond_layout_end_explicit: "}" };

function standIn(spelling) {
  // A rule that still spells another token must be out of reach, or it would never match.
  return { type: "SYMBOL", name: nameOfSpelling.get(spelling) ?? `no stand-in for ${spelling}` };
}

/** The base scanner opens no block for `let` or `where` without items. Ours always does, so none is optional. */
const BLOCKS = /^(alternatives|_nalts|_let_binds|local_binds)$/;
const isBlock = (rule) => (rule.content ? isBlock(rule.content) : BLOCKS.test(rule.name ?? ""));

function translate(rule, reach) {
  if (rule.type === "CHOICE" && isBlock(rule.members[0])) return translate(rule.members[0], reach);
  if (isHint(rule)) return { type: "BLANK" };
  if (rule.type === "STRING") return standIn(rule.value);
  if (rule.type === "SYMBOL") {
    if (rule.name in EXPLICIT_BRACES) return standIn(EXPLICIT_BRACES[rule.name]);
    reach(rule.name);
    return rule;
  }
  // Lowering reads children by their order and by the names of their rules.
  if (rule.type === "FIELD" || rule.type === "ALIAS") return translate(rule.content, reach);
  if (rule.members) return { ...rule, members: rule.members.map((member) => translate(member, reach)) };
  return rule.content ? { ...rule, content: translate(rule.content, reach) } : rule;
}

/** Keeps the rules that the start rule reaches. Each takes as much as it can, as in GHC's grammar. */
function readView({ grammar }) {
  const rules = {};
  const reach = (name) => {
    if (name in rules || !(name in grammar.rules)) return;
    rules[name] = null;
    rules[name] = { type: "PREC_RIGHT", value: 0, content: translate(grammar.rules[name], reach) };
  };
  reach("haskell");
  for (const name of standInNames) rules[name] = grammar.rules[name];
  return { grammar: { ...grammar, word: undefined, rules } };
}

module.exports = { columnMark, readView, standInNames, standInRules };
