import type { Node } from "../../syntax/walk";
import type { Writer } from "./writer";

export type Print<T> = (w: Writer, item: T) => void;

export function comma(w: Writer): void {
  if (w.leadingCommas) {
    w.tightBreak();
    w.keyword(",");
  } else {
    w.text(",");
    w.break();
  }
}

export function separated<T>(w: Writer, items: readonly T[], separator: (w: Writer) => void, print: Print<T>): void {
  let first = true;
  for (const item of items) {
    if (!first) separator(w);
    first = false;
    print(w, item);
  }
}

export const lineBreak = (w: Writer): void => w.break();
export const newline = (w: Writer): void => w.newline();
export const space = (w: Writer): void => w.space();

/** Prints each item aligned at its own start. */
export function eachAligned<T>(print: Print<T>): Print<T> {
  return (w, item) => {
    const { level } = w;
    w.align();
    print(w, item);
    w.level = level;
  };
}

/** A break, then the items below one another if the layout is multi-line. Nothing if there are none. */
export function parameters<T>(w: Writer, items: readonly T[], print: Print<T>, indented = true): void {
  if (items.length === 0) return;
  const { level } = w;
  w.break();
  if (indented) w.shift(w.step);
  w.align();
  separated(w, items, lineBreak, eachAligned(print));
  w.level = level;
}

/** A break, then the thing indented. */
export function placeNormally(w: Writer, print: () => void): void {
  w.break();
  w.indented(print);
}

/** The same, but the break is indented too. That shows only in the comments that it writes out. */
export function placeIndented(w: Writer, print: () => void): void {
  w.indented(() => {
    w.break();
    print();
  });
}

export function place(w: Writer, hanging: boolean, print: () => void): void {
  if (!hanging) return placeNormally(w, print);
  w.space();
  print();
}

/** Starts the line of a block's next item. */
export function nextItem(w: Writer): void {
  w.newline();
  if (w.semicolonLevel < 0) return;
  const { level, floor } = w;
  [w.level, w.floor] = [w.semicolonLevel, -1];
  w.keyword(";");
  [w.level, w.floor] = [level, floor];
}

/** A block's items: one to a line, or joined by semicolons, in braces if braces mode is on. */
export function block<T>(w: Writer, items: readonly T[], print: (item: T, isLast: boolean) => void): void {
  const { braces, multiline } = w;
  const wrapped = braces && !multiline;
  if (items.length === 0) return w.text(wrapped ? "{}" : "");
  if (wrapped) w.keyword("{");
  items.forEach((item, index) => {
    if (index > 0 && multiline) nextItem(w);
    else if (index > 0) w.keyword(";");
    w.braces = false;
    print(item, index === items.length - 1);
  });
  w.braces = braces;
  if (!wrapped) return;
  w.space();
  w.text("}");
}

/** These can have several lines that start in their block's column. */
const SEVERAL_ITEMS = new Set(["function", "doc", "warnings", "gadtConstructor"]);

/** An element that is an item of a layout block, whose later lines must stay right of its first. */
export function blockItem(w: Writer, item: Node, print: () => void): void {
  w.enter(item);
  const { floor } = w;
  if (w.settings.mending && !SEVERAL_ITEMS.has(item.kind)) w.raiseFloor();
  print();
  w.floor = floor;
  w.leave();
}

/** A block item that keeps one blank line after the item before it. */
export function spacedItem(w: Writer, item: Node, print: () => void): void {
  blockItem(w, item, () => {
    const counts = w.mark === "statement" || (w.mark === "comment" && w.edition.blankLineSurvivesComment);
    if (counts && w.isSetApart(w.source.line(item.start))) w.newline();
    print();
    if (w.mark !== "comment" && w.mark !== "doc") w.setMark("statement", w.source.line(item.end));
  });
}
