import { refuse } from "../errors";
import { Rule, type Kind } from "../rules";
import type { Clause, Declaration, FunctionBinding } from "../tree";
import { valueDeclaration } from "./bindings";
import { classDeclaration, instanceDeclaration, standaloneDeriving } from "./classes";
import type { Cursor } from "./cursor";
import { dataDeclaration } from "./data";
import { typeDeclaration } from "./families";
import { block, type Block } from "./lists";
import { defaultDeclaration, fixity, foreign } from "./minor-declarations";
import { patternSynonym } from "./pattern-synonyms";

/** A declaration quote counts as a module. */
export type Place = "module" | "class" | "instance" | "local";

function isAllowed(kind: Kind, place: Place): boolean {
  if (place === "module" || place === "local" || kind === Rule.Bind) return true;
  if (kind === Rule.Fixity || kind === Rule.PatternSynonym) return true;
  return kind === Rule.Data || kind === Rule.TypeDeclaration || (kind === Rule.Default && place === "class");
}

export function declaration(cursor: Cursor, place: Place): Declaration {
  const { start, kind } = cursor;
  if (!isAllowed(kind, place))
    refuse(cursor, `this declaration cannot stand in the body of ${place === "class" ? "a class" : "an instance"}`);
  const inside = cursor.enter();
  const span = { start, end: cursor.end };
  switch (kind) {
    case Rule.Bind:
      return valueDeclaration(inside, span, place);
    case Rule.Data:
      return dataDeclaration(inside, span, place);
    case Rule.TypeDeclaration:
      return typeDeclaration(inside, span, place);
    case Rule.Instance:
      return instanceDeclaration(inside, span);
    case Rule.Class:
      return classDeclaration(inside, span);
    case Rule.StandaloneDeriving:
      return standaloneDeriving(inside, span);
    case Rule.Fixity:
      return fixity(inside, span);
    case Rule.PatternSynonym:
      return patternSynonym(inside, span);
    case Rule.Foreign:
      return foreign(inside, span);
    case Rule.Default:
      return defaultDeclaration(inside, span, place);
    case Rule.Import:
      return refuse(span, "imports must come before all declarations");
    default:
      throw new Error(`Lowering does not know ${Rule[kind]} as a declaration`);
  }
}

export function declarations(cursor: Cursor, place: Place): Block<Declaration> {
  const { start, end, openBraceAt, items, itemsEnd } = block(cursor, (item) => declaration(item, place));
  return { start, end, openBraceAt, items: mergeEquations(items), itemsEnd };
}

function definesSame(first: Clause, next: Declaration | undefined): next is FunctionBinding {
  const name = next?.kind === "function" ? next.clauses[0]?.name : null;
  return name?.text === first.name?.text && name?.qualifier === first.name?.qualifier;
}

/** Adjacent equations of one function become one binding. */
export function mergeEquations(items: Declaration[]): Declaration[] {
  if (items.length < 2) return items;
  const merged: Declaration[] = [];
  let taken = 0;
  items.forEach((item, index) => {
    if (index < taken) return;
    taken = index + 1;
    const first = item.kind === "function" ? item.clauses[0] : undefined;
    if (first === undefined || first.patterns.length === 0 || !definesSame(first, items[taken])) {
      merged.push(item);
      return;
    }
    const clauses = [first];
    let { end } = item;
    for (let next = items[taken]; definesSame(first, next); next = items[++taken]) {
      clauses.push(...next.clauses);
      end = next.end;
    }
    merged.push({ kind: "function", start: item.start, end, clauses });
  });
  return merged;
}
