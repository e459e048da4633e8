import { itemAt } from "../syntax/spans";
import type { Chain, Name, Span } from "../syntax/tree";
import type { Fixity, FixityLookup, InferredFixity } from "./settings";

export interface Operator {
  readonly name: Name;
  readonly fixity: InferredFixity;
}

/** Operators that are printed side by side. Its span runs from its first operand to its last. */
export interface Level<T> extends Span {
  readonly kind: "level";
  readonly operands: readonly (T | Level<T>)[];
  readonly operators: readonly Operator[];
}

/** Exactly `infixr 0`, like `$`. */
export function isSeparator({ fixity }: Operator): boolean {
  return fixity.direction === "infixr" && fixity.lowest === 0 && fixity.highest === 0;
}

export function isLevel<T extends { kind: string }>(operand: T | Level<T>): operand is Level<T> {
  return operand.kind === "level";
}

/** Nests a flat chain as far as the fixities, which may be uncertain, allow. */
export function regroup<T extends Span>(chain: Chain<T>, lookup: FixityLookup): Level<T> {
  const operators = chain.operators.map((name) => ({ name, fixity: lookup(name.qualifier, name.text) }));
  return nest(chain.operands, operators);
}

function level<T extends Span>(operands: readonly (T | Level<T>)[], operators: readonly Operator[]): Level<T> {
  return { kind: "level", start: itemAt(operands, 0).start, end: itemAt(operands, -1).end, operands, operators };
}

function nest<T extends Span>(operands: readonly T[], operators: readonly Operator[]): Level<T> {
  if (operators.length === 1) return level(operands, operators);
  const loosest = extremeSet(operators, "loosest");
  if (loosest) return cut(operands, operators, (operator) => loosest.has(operator));
  const tightest = extremeSet(operators, "tightest");
  if (tightest) return cut(operands, operators, (operator) => !tightest.has(operator));
  return operators.some(isSeparator) ? cut(operands, operators, isSeparator) : level(operands, operators);
}

/** The chosen operators form a level; each stretch between them is nested in turn. */
function cut<T extends Span>(
  operands: readonly T[],
  operators: readonly Operator[],
  isChosen: (operator: Operator) => boolean,
): Level<T> {
  const chosen: Operator[] = [];
  const stretches: (T | Level<T>)[] = [];
  let from = 0;
  const endStretch = (to: number): void => {
    stretches.push(from === to ? itemAt(operands, to) : nest(operands.slice(from, to + 1), operators.slice(from, to)));
    from = to + 1;
  };
  operators.forEach((operator, index) => {
    if (!isChosen(operator)) return;
    chosen.push(operator);
    endStretch(index);
  });
  endStretch(operators.length);
  return level(stretches, chosen);
}

/** The fixity of an operator, or a nameless range that covers several. */
type Yardstick = Fixity & { readonly identity?: string };

/** The operators that certainly bind loosest, or tightest. Null if overlapping ranges leave that open. */
function extremeSet(operators: readonly Operator[], end: "loosest" | "tightest"): Set<Operator> | null {
  let members: Set<Operator> | null = null;
  let yardstick: Yardstick | null = null;
  for (const operator of operators) {
    const { lowest, highest } = operator.fixity;
    if (yardstick && areLevel(operator.fixity, yardstick)) {
      members?.add(operator);
      continue;
    }
    const known: Fixity = yardstick ?? operator.fixity;
    const lower = highest < known.lowest;
    const higher = lowest > known.highest;
    if (!yardstick || (end === "loosest" ? lower : higher)) {
      yardstick = operator.fixity;
      members = new Set([operator]);
    } else if (!lower && !higher) {
      const range = { lowest: Math.min(lowest, known.lowest), highest: Math.max(highest, known.highest) };
      yardstick = { direction: null, ...range };
      members = null;
    }
  }
  return members;
}

function areLevel(fixity: InferredFixity, other: Yardstick): boolean {
  if (fixity.lowest !== other.lowest || fixity.highest !== other.highest) return false;
  return fixity.lowest === fixity.highest || fixity.identity === other.identity;
}
