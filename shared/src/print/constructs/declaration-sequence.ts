import { itemAt } from "../../syntax/spans";
import type { Declaration } from "../../syntax/tree";
import { block } from "../writer/separators";
import type { Writer } from "../writer/writer";
import { keepsBraces, layoutBlock } from "../writer/written-braces";
import { printDeclaration, type Scope } from "./declaration";
import { groupDeclarations, hasGap, isDoc } from "./declaration-groups";

/** The declarations of a module, a quote, a class or an instance, with blank lines between their groups. */
export function printDeclarations(w: Writer, declarations: readonly Declaration[], scope: Scope): void {
  const groups = groupDeclarations(declarations, w.source, scope !== "body" && w.settings.sourceType === "module");
  const items: (Declaration | "gap")[] = [];
  // Between semicolons a gap is an item too, which can close the block.
  const allowsGaps = !w.settings.mending || (w.multiline && (scope === "top" || !keepsBraces(w, declarations)));
  groups.forEach(({ members: group }, index) => {
    const previous = groups[index - 1]?.members;
    if (previous && allowsGaps && areSetApart(w, previous, group, scope)) items.push("gap");
    for (const declaration of group) items.push(declaration);
  });
  const { braces } = w;
  w.braces = false;
  (scope === "top" ? block : layoutBlock)(w, items, (item, isLast) => {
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
