import type { InferredFixity } from "../fixity/settings";
import { Token, TokenKind, type Tokens } from "../source/lexer";
import { endOfQualifier } from "../source/lexer/words";
import type { FileContext } from "./common/context";
import { survey, surveyFixities } from "./survey";

/** An operator, or a name in backticks, where it is written. */
export interface OperatorUse {
  /** From 1. */
  readonly line: number;
  /** Offsets in that line. They include the qualifier and the backticks. */
  readonly start: number;
  readonly end: number;
  readonly qualifier: string;
  readonly operator: string;
  readonly fixity: InferredFixity;
}

/** Goes by the tokens, so it also works on a text that does not parse. */
export function operatorUses(context: FileContext, text: string): OperatorUse[] {
  const file = survey(text, context);
  const fixityOf = surveyFixities(context, file);
  const { starts, ends } = file.lexed.tokens;
  return operatorTokens(file.lexed.tokens).map(({ name, first, last }) => {
    const written = text.slice(starts[name], ends[name]);
    const split = endOfQualifier(written, 0, written.length);
    const [qualifier, operator] = [written.slice(0, Math.max(split - 1, 0)), written.slice(split)];
    const [start = 0, end = 0] = [starts[first], ends[last]];
    const line = file.source.line(start);
    const margin = file.source.lineStart(line);
    return {
      line,
      start: start - margin,
      end: end - margin,
      qualifier,
      operator,
      fixity: fixityOf(qualifier, operator),
    };
  });
}

function operatorTokens({ count, kinds, types }: Tokens): { name: number; first: number; last: number }[] {
  const found = [];
  let inForall = false;
  for (let index = 0; index < count; index++) {
    const type: Token | undefined = types[index];
    if (type === Token.Forall) inForall = true;
    else if (inForall && (type === Token.Dot || type === Token.Arrow)) inForall = false;
    else if (kinds[index] === TokenKind.Operator) found.push({ name: index, first: index, last: index });
    else if (type === Token.Backtick && types[index + 2] === Token.Backtick) {
      found.push({ name: index + 1, first: index, last: index + 2 });
      index += 2;
    }
  }
  return found;
}
