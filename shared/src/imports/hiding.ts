import type { Entity, Import } from "../syntax/tree";

/** How merging changed what an import hides. Fourmolu merges regardless, so this can only be told. */
export interface HidingChange {
  readonly message: string;
  readonly offset: number;
}

const WIDENED = "these `hiding` imports were merged, as Fourmolu does, so they now hide more names than before";

const entitiesOf = ({ list }: Import): readonly Entity[] => list?.entities ?? [];

function nameOf({ name }: Entity): string {
  return name.kind === "word" ? name.text : `${name.keyword} ${name.name.text}`.trimStart();
}

function membersOf({ members }: Entity): string[] {
  return (members ?? []).map((member) => (member === ".." ? member : member.name.text));
}

/** `merged` is what became of the `written` `hiding` imports of one module. */
export function findHidingChanges(written: readonly Import[], merged: Import): HidingChange[] {
  const lists = written.map(entitiesOf);
  // A name is in scope unless every one of the lists hides it.
  const widened = entitiesOf(merged).some((entity) => !lists.every((list) => covers(list, entity)));
  const unhidden = entitiesOf(merged).filter(
    (entity) => !hidesConstructor(entitiesOf(merged), entity) && lists.every((list) => hidesConstructor(list, entity)),
  );
  return [
    ...(widened ? [{ message: WIDENED, offset: merged.start }] : []),
    ...unhidden.map((entity) => ({ message: unhiddenMessage(nameOf(entity)), offset: entity.start })),
  ];
}

function covers(list: readonly Entity[], entity: Entity): boolean {
  const namesakes = list.filter((other) => nameOf(other) === nameOf(entity));
  const hidden = namesakes.flatMap(membersOf);
  return namesakes.length > 0 && (hidden.includes("..") || membersOf(entity).every((name) => hidden.includes(name)));
}

/**
 * In a `hiding` list, a bare type name also hides the constructor of that name.
 *
 *     hiding (Sum, Sum (getSum))    →    hiding (Sum (getSum))      lets the constructor `Sum` in
 */
function hidesConstructor(list: readonly Entity[], type: Entity): boolean {
  const name = nameOf(type);
  return list.some((entity) => {
    if (nameOf(entity) === name && (!entity.members || entity.members.includes(".."))) return true;
    return membersOf(entity).includes(name) || [`pattern ${name}`, `data ${name}`].includes(nameOf(entity));
  });
}

function unhiddenMessage(name: string): string {
  return (
    `the items for \`${name}\` in this \`hiding\` list were merged, as Fourmolu does, so the constructor ` +
    `\`${name}\` is no longer hidden: add it to the names in the parentheses`
  );
}
