import type { Import } from "../../syntax/tree";
import { printWord } from "../constructs/names";
import type { Writer } from "../writer/writer";
import { breakBeforeList, printEntities } from "./entities";

/** "written" leaves `qualified` on the side of the name where it was. */
export type QualifiedSide = "before" | "after" | "written";

export function printImport(w: Writer, declaration: Import, preferredSide: QualifiedSide): void {
  const { qualified, level, alias, list } = declaration;
  const side = qualified === "no" || preferredSide === "written" ? qualified : preferredSide;
  w.enter(declaration);
  w.keyword("import");
  if (declaration.source) w.keyword("{-# SOURCE #-}");
  if (declaration.safe) w.keyword("safe");
  if (!declaration.levelAfterName) w.keyword(level);
  if (side === "before") w.keyword("qualified");
  if (declaration.packageName !== "") w.atom(declaration.packageName);
  w.space();
  w.indented(() => {
    printWord(w, declaration.module);
    w.space();
    if (declaration.levelAfterName) w.keyword(level);
    if (side === "after") w.keyword("qualified");
    if (alias) {
      w.keyword("as");
      printWord(w, alias);
      w.space();
    }
    if (!list) return;
    if (list.hiding) w.text("hiding");
    breakBeforeList(w);
    printEntities(w, list.entities, "import", list.openAt);
  });
  const { importLineHoldsComments } = w.edition;
  if (!importLineHoldsComments) w.newline();
  w.leave();
  // Otherwise a block comment that follows the import has started the next line.
  if (importLineHoldsComments || (w.settings.mending && w.nextColumn > 0)) w.newline();
}
