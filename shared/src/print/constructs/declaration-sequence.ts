import { itemAt } from "../../syntax/spans";
import type { Declaration } from "../../syntax/tree";
import { block } from "../writer/separators";
import type { Writer } from "../writer/writer";
import { printDeclaration, type Scope } from "./declaration";
import { groupDeclarations, hasGap, isDoc } from "./declaration-groups";

/** The declarations of a module, a quote, a class or an instance, with blank lines between their groups. */
export function printDeclarations(w: Writer, declarations: readonly Declaration[], scope: Scope): void {
  const groups = groupDeclarations(declarations, w.source, scope !== "body" && w.settings.sourceType === "module");
  const items: (Declaration | "gap")[] = [];
  groups.forEach(({ members: group }, index) => {
    const previous = groups[index - 1]?.members;
    // On one line a gap is an item between two semicolons, which can close the block.
    if (previous && (w.multiline || !w.settings.mending) && areSetApart(w, previous, group, scope)) items.push("gap");
    for (const declaration of group) items.push(declaration);
  });
  const { braces } = w;
  w.braces = false;
  block(w, items, (item, isLast) => {
    w.braces = w.settings.mending && !isLast && !w.multiline;
    if (item !== "gap") printDeclaration(w, item, scope);
    else if (w.multiline || w.edition.gapBreaksOneLineSequence) w.declarationGap();
  });
  w.braces = braces;
}

function areSetApart(w: Writer, earlier: readonly Declaration[], later: readonly Declaration[], scope: Scope): boolean {
  if (scope === "quote" || (scope === "top" && !w.style.respectful)) return true;
  return hasGap(w.source, itemAt(earlier, -1), itemAt(later, 0)) || isDocumented(earlier) || isDocumented(later);
}

function isDocumented(group: readonly Declaration[]): boolean {
  return group.some((declaration) => isDoc(declaration, "|") || isDoc(declaration, "^"));
}
