import { unicode } from "../source/unicode-pattern";
import type { Context, Declaration, Name, Type } from "../syntax/tree";
import { type Node, walk } from "../syntax/walk";

/** The contexts that `sort-constraints` changed, each with its new order. */
export type SortedContexts = ReadonlyMap<Context, readonly Type[]>;

export interface DeclaredName {
  readonly name: string;
  /** The class or type that it is a member of. Empty at top level, null where it is local. */
  readonly owner: string | null;
}

/** A name's type variables are now bound in another order, so `name @A @B` means something else. */
export interface Reordering {
  readonly message: string;
  readonly offset: number;
  readonly reordered: DeclaredName;
}

interface Scope {
  readonly owner: DeclaredName["owner"];
  /** Bound further out, so no signature here binds them again. */
  readonly bound: readonly string[];
}

const AS_WRITTEN: SortedContexts = new Map();
const VARIABLE = unicode`^[\p{Ll}\p{Lo}_]`;

/**
 * Without a `forall`, type variables are bound in the order in which they first occur:
 *
 *     blank :: (Monoid m, Applicative f) => f m      blank @String @Maybe
 *     blank :: (Applicative f, Monoid m) => f m      blank @Maybe @String
 */
export function findReorderings(declarations: readonly Declaration[], sorted: SortedContexts): Reordering[] {
  const found: Reordering[] = [];
  const judge = (names: readonly Name[], type: Type, { owner, bound }: Scope): void => {
    const [before = [], after = []] = [AS_WRITTEN, sorted].map((order) => freeVariables(type, order, bound));
    if (before.join() === after.join()) return;
    for (const { text, start } of names) {
      found.push({ message: messageFor(text, before, after), offset: start, reordered: { name: text, owner } });
    }
  };
  const visit = (siblings: readonly Declaration[], scope: Scope): void => {
    for (const declaration of siblings) {
      if (declaration.kind === "signature") {
        if (declaration.keyword !== "default") judge(declaration.names, declaration.type, scope);
      } else if (declaration.kind === "data") {
        const owner = scope.owner === null ? null : declaration.head.name.text;
        for (const one of declaration.constructors) {
          if (one.kind === "gadtConstructor") judge(one.names, one.type, { owner, bound: [] });
        }
      } else if (declaration.kind === "class") {
        const owner = scope.owner === null ? null : declaration.head.name.text;
        visit(declaration.members, { owner, bound: variablesIn(declaration.head.parameters) });
      } else if (declaration.kind === "instance") {
        // The signature in the class is the one that callers see.
        const bindings = declaration.members.filter(({ kind }) => kind !== "signature");
        visit(bindings, { ...scope, bound: variablesIn(declaration.type) });
      } else {
        const bound = [...scope.bound, ...scopedVariables(declaration, siblings)];
        for (const block of innerBlocks(declaration)) visit(block, { owner: null, bound });
      }
    }
  };
  if (sorted.size > 0) visit(declarations, { owner: "", bound: [] });
  return found;
}

function messageFor(name: string, before: readonly string[], after: readonly string[]): string {
  return (
    `sorting the constraints, as Fourmolu does, changed the order of the type variables of \`${name}\` from ` +
    `\`${before.join(" ")}\` to \`${after.join(" ")}\`, which type applications rely on: ` +
    `start its type with \`forall ${before.join(" ")}.\``
  );
}

/** Every type variable that is written there, in order, once. */
function variablesIn(syntax: object, sorted = AS_WRITTEN, variables = new Set<string>()): string[] {
  walk(syntax, (node) => {
    const reordered = sorted.get(node as Context);
    if (reordered) variablesIn(reordered, sorted, variables);
    if (node.kind === "name" && VARIABLE.test((node as Name).text)) variables.add((node as Name).text);
    return !reordered && node.kind !== "splice" && node.kind !== "quasiQuote";
  });
  return [...variables];
}

function freeVariables(type: Type, sorted: SortedContexts, outer: readonly string[]): string[] {
  const bound = [...outer, ...quantifiedIn(type)];
  return variablesIn(type, sorted).filter((variable) => !bound.includes(variable));
}

function quantifiedIn(type: Type): string[] {
  const binders = nodesOf<Node & { name: object }>(type, "binder");
  return variablesIn(binders.map(({ name }) => name));
}

/** Those that the `forall` of a function's signature brings into its body. */
function scopedVariables(declaration: Declaration, siblings: readonly Declaration[]): string[] {
  const name = declaration.kind === "function" ? declaration.clauses[0]?.name?.text : undefined;
  return siblings.flatMap((other) =>
    other.kind === "signature" && other.names.some(({ text }) => text === name) ? quantifiedIn(other.type) : [],
  );
}

function innerBlocks(declaration: Declaration): (readonly Declaration[])[] {
  return nodesOf<Node & { items: readonly Declaration[] }>(declaration, "bindings").map(({ items }) => items);
}

/** The outermost nodes of a kind. */
function nodesOf<T extends Node>(syntax: object, kind: string): T[] {
  const nodes: T[] = [];
  walk(syntax, (node) => {
    if (node.kind === kind) nodes.push(node as T);
    return node.kind !== kind;
  });
  return nodes;
}
