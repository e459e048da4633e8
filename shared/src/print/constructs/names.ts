import { withoutTick } from "../../syntax/spans";
import type { Name, Word } from "../../syntax/tree";
import { bracketed, emptyContent } from "../writer/brackets";
import { comma, type Print, separated } from "../writer/separators";
import type { Writer } from "../writer/writer";

export function printName(w: Writer, name: Name): void {
  if (name.wrapping === "none" && !name.ticked && name.text !== "[]")
    return w.atomElement(name.start, name.end, fullName(name));
  w.enter(name);
  writeName(w, name);
  w.leave();
}

function fullName({ qualifier, text }: Name): string {
  return qualifier === "" ? text : `${qualifier}.${text}`;
}

export function printNames(w: Writer, names: readonly Name[]): void {
  separated(w, names, comma, printName);
}

export function printWord(w: Writer, word: Word): void {
  w.atomElement(word.start, word.end, word.text);
}

export function writeName(w: Writer, name: Name): void {
  if (name.ticked) return writeTicked(w, withoutTick(name), printName);
  const full = fullName(name);
  if (full === "[]" && w.edition.emptyBracketsHoldComments)
    bracketed(w, "[", "]", false, () => emptyContent(w, name.start));
  else if (name.wrapping === "none") w.atom(full);
  else if (name.wrapping === "backticks") w.atom(`\`${full}\``);
  else if (!w.onOneLine(name)) bracketed(w, "(", ")", false, () => w.atom(full));
  else w.atom(full.startsWith("#") && hasUnboxedBrackets(w) ? `( ${full} )` : `(${full})`);
}

/** After the tick of an operator, the name is no element. */
export function printTypeOperator(w: Writer, name: Name): void {
  if (name.ticked) w.element(name, () => writeTicked(w, withoutTick(name), writeName));
  else printName(w, name);
}

function writeTicked(w: Writer, name: Name, print: Print<Name>): void {
  w.prefix("'", name);
  // `'A'b` would start with a character literal.
  if (name.wrapping === "none" && fullName(name)[1] === "'") w.space();
  print(w, name);
}

function hasUnboxedBrackets({ settings: { extensions } }: Writer): boolean {
  return extensions.has("UnboxedSums") || extensions.has("UnboxedTuples");
}
