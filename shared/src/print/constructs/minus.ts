import type { Expression } from "../../syntax/tree";
import type { Writer } from "../writer/writer";

const NUMBER = /\d[\w.]*(?:[eEpP][-+]\d+)?(#?)/y;

/** The sign of a negation, in an expression or a pattern. */
export function printMinus(w: Writer, operand: Expression): void {
  w.prefix("-", operand);
  const negativeLiterals = w.settings.extensions.has("NegativeLiterals");
  if (w.settings.mending ? wouldJoin(w, operand) : negativeLiterals && operand.kind === "literal") w.space();
}

/** `-3 unit` can be `(-3) unit`, and `-1#` is always one literal. */
function wouldJoin({ source, settings }: Writer, { start }: Expression): boolean {
  NUMBER.lastIndex = start;
  const number = NUMBER.exec(source.text);
  return number !== null && (number[1] === "#" || settings.extensions.has("NegativeLiterals"));
}
