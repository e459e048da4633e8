import { type Lexed, Token, TokenKind, type Tokens } from "../../source/lexer";
import { cover } from "../../syntax/spans";
import type { Span } from "../../syntax/tree";

/** A token or a comment. Its marks are what it can be recognised by after formatting. */
interface Atom extends Span {
  readonly marks: readonly string[];
  readonly weight: number;
  readonly isComment?: boolean;
  /** A comma of a list that ends in one, as exports may. Each entry can keep its own, in every variant. */
  readonly endsEntry?: boolean;
}

/** Names, literals and the words of comments belong to their fragment. Punctuation may move to the next. */
const [FIRM, KEYWORD, LOOSE] = [100, 20, 1];

/** What it costs to start a fragment in the middle of a line, against moving one punctuation mark. */
export const LINE_BREAK_COSTS = { movingPunctuation: 10, keepingPunctuation: 0.5 };

export function atomsOf(text: string, { tokens, comments }: Lexed): Atom[] {
  const atoms = comments.map(({ start, end }): Atom => {
    const marks = text.slice(start, end).match(/[\p{L}\p{N}]+/gu);
    return { start, end, marks: marks ?? ["--"], weight: marks ? FIRM : KEYWORD, isComment: true };
  });
  const trailing = trailingCommas(tokens);
  for (let index = 0; index < tokens.count; index++) {
    const [start = 0, end = 0] = [tokens.starts[index], tokens.ends[index]];
    const kind: TokenKind | undefined = tokens.kinds[index];
    const weight = kind === TokenKind.Punctuation ? LOOSE : kind === TokenKind.Keyword ? KEYWORD : FIRM;
    atoms.push({
      start,
      end,
      marks: [kind === TokenKind.String ? '"' : text.slice(start, end)],
      weight,
      endsEntry: trailing.has(index),
    });
  }
  return atoms.sort((left, right) => left.start - right.start);
}

function trailingCommas({ count, types }: Tokens): Set<number> {
  const trailing = new Set<number>();
  const lists: number[][] = [];
  for (let index = 0; index < count; index++) {
    const type: Token | undefined = types[index];
    if (type === Token.OpenParen) lists.push([]);
    else if (type === Token.Comma) lists.at(-1)?.push(index);
    else if (type === Token.CloseParen) {
      const commas = lists.pop() ?? [];
      if (commas.at(-1) === index - 1) for (const comma of commas) trailing.add(comma);
    }
  }
  return trailing;
}

/**
 * Divides a formatted variant among the fragments that it came from, given the atoms of each. A fragment ends where
 * it has got back most nearly what it had, so commas go where the style wants them.
 *
 *     fragments        formatted         divided
 *     ( north          (                 ( north,
 *     , drift              north,        drift,
 *     , south )            drift,        south, )
 *                          south,
 *                      )
 */
export function divide(
  text: string,
  atoms: readonly Atom[],
  fragments: readonly (readonly Atom[])[],
  lineBreakCost: number,
): (Span | undefined)[] {
  const last = fragments.findLastIndex((fragment) => fragment.length > 0);
  const sharesLine = (index: number): boolean =>
    index < atoms.length && !text.slice(atoms[index - 1]?.end, atoms[index]?.start).includes("\n");
  const costOfEnd = (end: number): number => {
    if (!sharesLine(end)) return 0;
    return atoms[end]?.endsEntry ? LINE_BREAK_COSTS.movingPunctuation : lineBreakCost;
  };
  let from = 0;
  return fragments.map((fragment, index) => {
    if (fragment.length === 0) return undefined;
    // A leading comma that has gone to the fragment above must not be made up for by a later one.
    const first = fragment.find(({ isComment }) => !isComment);
    const hasMoved = first?.marks[0] === "," && atoms[from - 1]?.endsEntry;
    const wanted = hasMoved ? fragment.filter((atom) => atom !== first) : fragment;
    const to = index === last ? atoms.length : bestEnd(atoms, from, wanted, costOfEnd);
    const own = atoms.slice(from, (from = to));
    return own.length > 0 ? cover([own[0], own.at(-1)]) : undefined;
  });
}

function bestEnd(
  atoms: readonly Atom[],
  from: number,
  fragment: readonly Atom[],
  costOfEnd: (end: number) => number,
): number {
  const wanted = new Map<string, number>();
  let [missing, surplus] = [0, 0];
  for (const { marks, weight } of fragment) {
    for (const mark of marks) wanted.set(`${weight}${mark}`, (wanted.get(`${weight}${mark}`) ?? 0) + 1);
    missing += weight * marks.length;
  }
  // Getting nothing is worse than getting one mark too many.
  let best = { end: from, cost: missing + LOOSE / 2 };
  for (let end = from + 1; end <= atoms.length && surplus < best.cost; end++) {
    const { marks = [], weight = 0 } = atoms[end - 1] ?? {};
    for (const mark of marks) {
      const count = wanted.get(`${weight}${mark}`) ?? 0;
      wanted.set(`${weight}${mark}`, count - 1);
      if (count > 0) missing -= weight;
      else surplus += weight;
    }
    const cost = missing + surplus + costOfEnd(end);
    if (cost < best.cost) best = { end, cost };
  }
  return best.end;
}
