import { type Lexed, TokenKind } from "../../source/lexer";
import type { Span } from "../../syntax/tree";

/** A token or a comment. Its marks are what it can be recognised by after formatting. */
interface Atom extends Span {
  readonly marks: readonly string[];
  readonly weight: number;
}

/** Names, literals and the words of comments belong to their fragment. Punctuation may move to the next. */
const [FIRM, KEYWORD, LOOSE] = [100, 20, 1];

/** What it costs to start a fragment in the middle of a line, against moving one punctuation mark. */
export const LINE_BREAK_COSTS = { movingPunctuation: 10, keepingPunctuation: 0.5 };

export function atomsOf(text: string, { tokens, comments }: Lexed): Atom[] {
  const atoms = comments.map(({ start, end }): Atom => {
    const marks = text.slice(start, end).match(/[\p{L}\p{N}]+/gu);
    return { start, end, marks: marks ?? ["--"], weight: marks ? FIRM : KEYWORD };
  });
  for (let index = 0; index < tokens.count; index++) {
    const [start = 0, end = 0] = [tokens.starts[index], tokens.ends[index]];
    const kind: TokenKind | undefined = tokens.kinds[index];
    const weight = kind === TokenKind.Punctuation ? LOOSE : kind === TokenKind.Keyword ? KEYWORD : FIRM;
    atoms.push({ start, end, marks: [kind === TokenKind.String ? '"' : text.slice(start, end)], weight });
  }
  return atoms.sort((left, right) => left.start - right.start);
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
): string[] {
  const last = fragments.findLastIndex((fragment) => fragment.length > 0);
  const sharesLine = (index: number): boolean =>
    index < atoms.length && !text.slice(atoms[index - 1]?.end, atoms[index]?.start).includes("\n");
  let from = 0;
  return fragments.map((fragment, index) => {
    if (fragment.length === 0) return "";
    const to =
      index === last ? atoms.length : bestEnd(atoms, from, fragment, (end) => (sharesLine(end) ? lineBreakCost : 0));
    const own = atoms.slice(from, to);
    const isBroken = { start: from > 0 && sharesLine(from), end: sharesLine(to) };
    from = to;
    return textOf(text, own, isBroken);
  });
}

/**
 * Every token keeps its column, so the layout stays what it was. Only a mark that a broken line has left on its own
 * joins its neighbour.
 *
 *                    ->                          f 1
 *     Integer      →     -> Integer            ,        →    f 1,
 */
function textOf(text: string, atoms: readonly Atom[], isBroken: { start: boolean; end: boolean }): string {
  const [first, last] = [atoms[0], atoms.at(-1)];
  if (!first || !last) return "";
  const column = [...text.slice(text.lastIndexOf("\n", first.start) + 1, first.start)].length;
  let lines = " ".repeat(column) + text.slice(first.start, last.end);
  if (isBroken.start) lines = lines.replace(/^ *([^\s\p{L}\p{N}"')\]}]+)\n( *)(?!--)(?=\S)/u, "$2$1 ");
  if (isBroken.end)
    lines = lines.replace(/(?<!--.*)\n *(,|[^\s\p{L}\p{N}"'([{]+)$/u, (_, mark: string) =>
      mark === "," ? mark : ` ${mark}`,
    );
  return `${lines}\n`;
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
  let best = { end: from, cost: missing };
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
