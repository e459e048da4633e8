import { editionOf } from "../editions/edition";
import { compareText } from "../source/text-order";
import { unicode } from "../source/unicode-pattern";
import type { Entity, EntityName, Import } from "../syntax/tree";
import { fenced, type Fences } from "./fences";
import { importOrder } from "./order";
import { findHidingChanges, type HidingChange } from "./hiding";

const KEYWORD_ORDER = ["", "default", "pattern", "type", "data"];
const STARTS_ALPHANUMERIC = unicode`^[\p{L}\p{N}]`;
const STARTS_TYPE_NAME = unicode`^[\p{Lu}:]`;

function compareNames(left: EntityName, right: EntityName): number {
  if (left.keyword !== right.keyword) return KEYWORD_ORDER.indexOf(left.keyword) - KEYWORD_ORDER.indexOf(right.keyword);
  return (
    Number(STARTS_ALPHANUMERIC.test(right.name.text)) - Number(STARTS_ALPHANUMERIC.test(left.name.text)) ||
    compareText(left.name.text, right.name.text)
  );
}

function compareEntities({ name: left }: Entity, { name: right }: Entity): number {
  return left.kind === "entityName" && right.kind === "entityName" ? compareNames(left, right) : 0;
}

/** Sorts stably and folds each run of equal items, earlier ones first. */
function sortAndMerge<T>(
  items: readonly T[],
  compare: (left: T, right: T) => number,
  merge: (earlier: T, later: T) => T,
): T[] {
  if (items.length < 2) return [...items];
  const merged: T[] = [];
  for (const item of items.toSorted(compare)) {
    const previous = merged.at(-1);
    if (previous !== undefined && compare(previous, item) === 0) merged[merged.length - 1] = merge(previous, item);
    else merged.push(item);
  }
  return merged;
}

function sortMembers(members: Entity["members"], fences: Fences): Entity["members"] {
  if (!members) return null;
  const names = members.filter((member) => member !== "..");
  return names.length < members.length
    ? [".."]
    : sortAndMerge(names, fenced(compareNames, fences), (earlier) => earlier);
}

/** With `keepsQuirk`, a sub-list that replaces an earlier bare name stays unsorted, as in Fourmolu. */
function mergeEntities(entities: readonly Entity[], keepsQuirk: boolean, fences: Fences): Entity[] {
  const sorted = entities.map((entity) =>
    entity.members ? { ...entity, members: sortMembers(entity.members, fences) } : entity,
  );
  return sortAndMerge(sorted, fenced(compareEntities, fences), (earlier, later) => {
    if (!later.members) return earlier.members || !namesType(later) ? earlier : { ...earlier, name: later.name };
    if (earlier.members?.includes("..")) return earlier;
    const members = earlier.members
      ? sortMembers([...earlier.members, ...later.members], fences)
      : keepsQuirk
        ? (entities.find(({ name }) => name === later.name)?.members ?? null)
        : later.members;
    return { ...earlier, name: later.name, members };
  });
}

/** A repeated type keeps the place of its first mention and the name of its last, which shows in its comments. */
function namesType({ name }: Entity): boolean {
  if (name.kind !== "entityName") return false;
  return name.keyword === "type" || (name.keyword === "" && STARTS_TYPE_NAME.test(name.name.text));
}

export interface MergedImports {
  readonly imports: Import[];
  readonly hidingChanges: HidingChange[];
}

export interface MergeRules {
  /** Imports that compare as equal are merged. */
  readonly compare: (left: Import, right: Import) => number;
  /** They become the first of them, with a span that covers them all. Otherwise they become the last. */
  readonly intoFirst: boolean;
  readonly keepsQuirk: boolean;
  readonly fences?: Fences;
}

/** One form for all the ways to write the same imports. */
export function canonicalImports(imports: readonly Import[]): Import[] {
  const compare = importOrder(editionOf({}), true);
  return mergeImports(imports, { compare, intoFirst: false, keepsQuirk: false }).imports;
}

/** Sorts imports and their lists, and merges the imports of one module that differ only in their lists. */
export function mergeImports(
  imports: readonly Import[],
  { compare, intoFirst, keepsQuirk, fences = [] }: MergeRules,
): MergedImports {
  const withEntities = (declaration: Import, entities: readonly Entity[]): Import =>
    declaration.list
      ? { ...declaration, list: { ...declaration.list, entities: mergeEntities(entities, keepsQuirk, fences) } }
      : declaration;
  const tidied = imports.map((declaration) => withEntities(declaration, declaration.list?.entities ?? []));
  const merged = sortAndMerge(tidied, compare, (earlier, later) => {
    const [kept, absorbed] = intoFirst ? [{ ...earlier, end: later.end }, later] : [later, earlier];
    return withEntities(kept, [...(kept.list?.entities ?? []), ...(absorbed.list?.entities ?? [])]);
  });
  const sourcesOf = (union: Import): Import[] => imports.filter((written) => compare(written, union) === 0);
  const hiding = merged.filter(({ list }) => list?.hiding);
  return { imports: merged, hidingChanges: hiding.flatMap((union) => findHidingChanges(sourcesOf(union), union)) };
}
