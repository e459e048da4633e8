import type { Name, Word } from "../../syntax/tree";
import { bracketed, emptyContent } from "../writer/brackets";
import { comma, separated } from "../writer/separators";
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
  const full = fullName(name);
  // `'A'b` would start with a character literal.
  if (name.ticked && name.wrapping !== "backticks") w.text(name.wrapping === "none" && full[1] === "'" ? "' " : "'");
  if (full === "[]" && w.edition.emptyBracketsHoldComments)
    bracketed(w, "[", "]", false, () => emptyContent(w, name.start));
  else if (name.wrapping === "none") w.atom(full);
  else if (name.wrapping === "backticks") w.atom(`${name.ticked ? "'" : ""}\`${full}\``);
  else if (!w.onOneLine(name)) bracketed(w, "(", ")", false, () => w.atom(full));
  else w.atom(full.startsWith("#") && hasUnboxedBrackets(w) ? `( ${full} )` : `(${full})`);
}

function hasUnboxedBrackets({ settings: { extensions } }: Writer): boolean {
  return extensions.has("UnboxedSums") || extensions.has("UnboxedTuples");
}
