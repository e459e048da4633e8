import { compareText } from "../../source/text-order";
import type { Type } from "../../syntax/tree";
import { Writer } from "../writer/writer";
import { printType } from "./type";

class OneLineWriter extends Writer {
  override breaks(): boolean {
    return false;
  }
}

/** A type as GHC would print it: on one line, without comments, but after its doc. */
export function sortKey(w: Writer, type: Type): string {
  if (type.kind === "documented") return `-- ${type.doc.lines.join("\n")}`;
  const style = {
    ...w.style,
    unicode: "never",
    "single-constraint-parens": "auto",
    "sort-constraints": false,
  } as const;
  const line = new OneLineWriter({ ...w.settings, style }, w.source, false);
  printType(line, type);
  return line.result;
}

export function sortedBy<T>(items: readonly T[], keyOf: (item: T) => string): T[] {
  return items
    .map((item) => ({ item, key: keyOf(item) }))
    .sort((left, right) => compareText(left.key, right.key))
    .map(({ item }) => item);
}

export function sortedTypes(w: Writer, types: readonly Type[]): Type[] {
  return sortedBy(types, (type) => sortKey(w, type));
}
