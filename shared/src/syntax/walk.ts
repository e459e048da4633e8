import type { Span } from "./tree";

export type Node = Span & { readonly kind: string };

/** Calls `visit` on every located node under `value`, parents first. It returns false to skip a node's children. */
export function walk(value: object, visit: (node: Node) => boolean): void {
  if (Array.isArray(value)) {
    for (const item of value as unknown[]) if (typeof item === "object" && item !== null) walk(item, visit);
    return;
  }
  if ("start" in value && !visit(value as Node)) return;
  for (const key in value) {
    const child = (value as Record<string, unknown>)[key];
    if (typeof child === "object" && child !== null) walk(child, visit);
  }
}

export function containsKind(value: object, kind: string): boolean {
  let found = false;
  walk(value, (node) => !(found ||= node.kind === kind));
  return found;
}
