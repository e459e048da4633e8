import type { LineIndex } from "../source/line-index";
import { firstFrom } from "../syntax/spans";
import type { Declaration, Header, Import, Module, Span } from "../syntax/tree";

/** As much of a module as it takes to lay out some of its lines. */
export interface Excerpt {
  readonly header: Header | null;
  readonly imports: readonly Import[];
  readonly declarations: readonly Declaration[];
}

/** For each kind of node, its list of items that are laid out with no regard to each other. */
const INDEPENDENT_ITEMS = new Map([
  ["statements", "items"],
  ["bindings", "items"],
  ["list", "items"],
  ["function", "clauses"],
  ["case", "alternatives"],
  ["lambdaCase", "alternatives"],
  ["class", "members"],
  ["instance", "members"],
  ["record", "fields"],
]);

/** `spans` ascend and do not overlap. */
export function overlapsAny(spans: readonly Span[], { start, end }: Span): boolean {
  return (spans[firstFrom(spans, end) - 1]?.end ?? -1) > start;
}

/** Layouts follow from spans, so what is left prints as it would in the whole. */
export function excerptOf(module: Module, source: LineIndex, spans: readonly Span[]): Excerpt {
  const isWanted = (node: Span): boolean => overlapsAny(spans, node);

  // The first and last item stay, since a comma or the style of a `let` can depend on there being others.
  const thin = (items: readonly Span[], wanted: boolean): Span[] =>
    items.filter((item, index) => index === items.length - 1 || (wanted && (index === 0 || isWanted(item))));

  const prune = <T>(value: T): T => {
    if (typeof value !== "object" || value === null) return value;
    if (Array.isArray(value)) return value.map(prune) as T;
    const { start, end, kind } = value as Partial<Span & { kind: string }>;
    if (start === undefined || end === undefined || source.line(start) === source.line(end)) return value;
    const copy = { ...value } as Record<string, unknown>;
    const list = INDEPENDENT_ITEMS.get(kind ?? "");
    if (list) copy[list] = thin(copy[list] as Span[], isWanted({ start, end }));
    for (const key in copy) copy[key] = prune(copy[key]);
    return copy as T;
  };

  const { header, imports, declarations } = module;
  return {
    header: header && isWanted({ start: header.keywordAt, end: header.whereAt }) ? header : null,
    imports: imports.filter(isWanted),
    declarations: declarations.filter(isWanted).map(prune),
  };
}
