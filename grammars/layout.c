// Haskell's layout rule over the lexer's view. scanner.patch includes this file in the base scanner, whose stack of
// layout contexts and whose rules for opening blocks and placing semicolons it drives.
#include "stand-ins.h"

// The externals that grammar.cjs appends to the base grammar's.
enum { REFUSED_TOKEN = UPDATE + 1, REFUSED_LAYOUT, REFUSED_NESTING, FIRST_STAND_IN_SYMBOL };

// The indentation of a block that opens left of the one around it. Any token closes it.
#define EMPTY_BLOCK UINT32_MAX

// Far past the limit that is checked after parsing. It keeps the parser's stack from filling the memory.
#define MOST_CONTEXTS 10000

typedef struct {
  // 0 at the end of the text.
  int32_t stand_in;
  // Known for the first token of a line or a block.
  uint32_t column;
  bool opens_line;
} Next;

static Next read_next(Env *env) {
  TSLexer *lexer = env->lexer;
  Next next = {0};
  if (PEEK >= FIRST_COLUMN_MARK) {
    next.column = (PEEK - FIRST_COLUMN_MARK) / 2;
    next.opens_line = PEEK % 2;
    lexer->advance(lexer, false);
  }
  next.stand_in = PEEK;
  if (next.stand_in == 0) return (Next) {.opens_line = true};
  return next;
}

// The first error takes the rest of the text as one token, so error recovery has nothing to work on.
static Symbol refuse(Env *env, int cause) {
  while (not_eof(env)) env->lexer->advance(env->lexer, false);
  MARK("refuse");
  env->state->newline.eof = true;
  return (Symbol) cause;
}

static Symbol open_block(Env *env, Symbol start, Next next) {
  if (next.stand_in == STAND_IN_OpenBrace) return FAIL;
  if (start == START_IF && next.stand_in != STAND_IN_Bar) return FAIL;
  if (uninitialized(env) && next.stand_in == STAND_IN_Module) return FAIL;
  ContextSort sort = layout_sort(start);
  bool has_items = next.column == LAST_COLUMN || indent_can_start_layout(env, sort, next.column);
  push_context(env, sort, has_items ? next.column : EMPTY_BLOCK);
  env->state->newline.no_semi = has_items;
  return start;
}

static Symbol close_block(Env *env) {
  env->state->newline.skip_semi = false;
  return end_layout_unchecked(env, "view");
}

static Symbol offside_rule(Env *env, Next next) {
  if (!is_layout_context(env)) return FAIL;
  if (!next.opens_line && current_indent(env) != EMPTY_BLOCK) return FAIL;
  if (indent_less(env, next.column)) return close_block(env);
  // The base grammar has no place for a layout semicolon before these.
  if (next.stand_in == STAND_IN_Then || next.stand_in == STAND_IN_Else || next.stand_in == STAND_IN_Semicolon) return FAIL;
  env->state->newline.indent = next.column;
  return semicolon(env);
}

// The generated lexer is about to take the token.
static void pass_token(Env *env, int32_t stand_in) {
  env->state->newline.no_semi = false;
  env->state->newline.skip_semi = stand_in == STAND_IN_Semicolon;
  if (stand_in == STAND_IN_OpenBrace) push_context(env, Braces, 0);
  else if (stand_in == STAND_IN_CloseBrace) pop(env);
}

static bool expected(Env *env, int32_t stand_in) {
  // In the base grammar any block may end in a brace.
  if (stand_in == STAND_IN_CloseBrace && current_context(env) != Braces) return false;
  return env->symbols[FIRST_STAND_IN_SYMBOL + stand_in - FIRST_STAND_IN];
}

static Symbol scan_view(Env *env) {
  if (env->state->newline.eof) return FAIL;
  MARK("view");
  Next next = read_next(env);
  if (env->state->contexts.size > MOST_CONTEXTS) return refuse(env, REFUSED_NESTING);

  // Directly after a keyword that can open a block, a line break means nothing.
  Symbol start = valid_layout_start_sym(env);
  if (start != FAIL) SEQ(open_block(env, start, next));
  else {
    Symbol layout = offside_rule(env, next);
    if (layout != FAIL) return valid(env, layout) ? layout : refuse(env, REFUSED_LAYOUT);
  }

  if (next.stand_in == 0) return FAIL;
  if (expected(env, next.stand_in)) {
    pass_token(env, next.stand_in);
    return FAIL;
  }
  // The report's parse-error rule: a token that cannot go on closes the block, if the block can end here.
  return is_layout_context(env) && valid(env, END) ? close_block(env) : refuse(env, REFUSED_TOKEN);
}

// The parser never forks or goes back, so the state stays where it is, whatever the depth of nesting. A counter stands
// in for it: while the state looks unchanged, tree-sitter would reuse a token without width instead of asking again.
static unsigned serialize_step(char *buffer) {
  static uint32_t step;
  step++;
  memcpy(buffer, &step, sizeof step);
  return sizeof step;
}
