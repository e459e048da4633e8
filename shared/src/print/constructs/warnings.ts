import { cover } from "../../syntax/spans";
import type { Warning, WarningPragma, Warnings, WarningText } from "../../syntax/tree";
import { bracketed, pragma } from "../writer/brackets";
import { comma, nextItem, separated } from "../writer/separators";
import type { Writer } from "../writer/writer";
import { printNames } from "./names";

/** On a module, an export or an instance. It is indented, but the comments above it are not. */
export function printWarningPragma(w: Writer, warning: WarningPragma): void {
  w.element(warning, () => {
    w.indented(() => pragma(w, keywordOf(warning), () => w.indented(() => printMessages(w, warning))));
  });
}

/** Each item becomes a pragma of its own. */
export function writeWarnings(w: Writer, { items }: Warnings): void {
  if (items.length > 1) w.rescued = true;
  separated(w, items, w.settings.mending && !w.multiline ? semicolon : nextItem, printWarning);
}

const semicolon = (w: Writer): void => w.keyword(";");

function printWarning(w: Writer, warning: Warning): void {
  w.enter(warning);
  w.multiline = w.isMultiline(cover([...warning.names, ...warning.messages]));
  pragma(w, keywordOf(warning), () => {
    w.indented(() => {
      w.keyword(warning.namespace);
      printNames(w, warning.names);
      w.break();
      printMessages(w, warning);
    });
  });
  w.leave();
}

function keywordOf({ keyword, category }: WarningText): string {
  return category === "" ? keyword : `${keyword} in ${category}`;
}

function printMessages(w: Writer, { messages }: WarningText): void {
  const print = (): void => separated(w, messages, comma, (_, message) => w.atom(message.text));
  if (messages.length === 1) print();
  else bracketed(w, "[", "]", false, print);
}
