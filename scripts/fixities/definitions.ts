import type { Declaration, Name } from "../../shared/src/syntax/tree";
import { DEFAULT_FIXITY, isSymbolic, type Operator } from "./library";

/** The operators that these top-level declarations define. As in Hoogle files, a type counts only with a fixity. */
export function definedOperators(declarations: readonly Declaration[]): Operator[] {
  const fixities = new Map<string, string>();
  const parents = new Map<string, string | null>();
  const terms: string[] = [];
  const define = (names: readonly Name[], parent: string | null) => {
    for (const { text } of names) parents.set(text, parent);
    terms.push(...names.map(({ text }) => text));
  };
  const visit = (declaration: Declaration, parent: string | null): void => {
    if (declaration.kind === "fixity") {
      const fixity = `${declaration.keyword} ${declaration.precedence}`;
      for (const { text } of declaration.operators) fixities.set(text, fixity);
    } else if (declaration.kind === "signature" && declaration.keyword === "") {
      define(declaration.names, parent);
    } else if (declaration.kind === "family") {
      parents.set(declaration.head.name.text, parent);
    } else if (declaration.kind === "class") {
      for (const member of declaration.members) visit(member, declaration.head.name.text);
    } else if (declaration.kind === "data") {
      for (const constructor of declaration.constructors) {
        define("names" in constructor ? constructor.names : [constructor.name], declaration.head.name.text);
      }
    }
  };
  for (const declaration of declarations) visit(declaration, null);
  const names = new Set([...fixities.keys(), ...terms.filter(isSymbolic)]);
  return [...names].map((name) => ({
    name,
    fixity: fixities.get(name) ?? DEFAULT_FIXITY,
    parent: parents.get(name) ?? null,
  }));
}
