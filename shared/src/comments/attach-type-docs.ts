import { cover, spanOfPart } from "../syntax/spans";
import type {
  ArrowPart,
  Constructor,
  DataDeclaration,
  DerivingClause,
  Doc,
  GadtConstructor,
  RecordFields,
  Span,
  Type,
} from "../syntax/tree";
import { type DocPool, type Reach, reachOf } from "./doc-pool";

function documented(type: Type, doc: Doc | null): Type {
  return doc ? { kind: "documented", start: type.start, end: type.end, type, doc } : type;
}

/** Looks through `forall`, contexts and arrows, but not into parentheses. */
export function attachToType(pool: DocPool, type: Type, reach: Reach): Type {
  if (type.kind !== "arrows") return documented(type, pool.takeAround(type, reach));
  const landmarks = [...landmarksOf(type.parts, reach), type.result];
  type.parts.forEach((part, index) => {
    if (part.kind !== "argumentPart") return;
    const own = reachOf(landmarks, index, reach);
    if (part.argument.kind === "recordFields") attachToFields(pool, part.argument, own);
    else part.argument = attachToType(pool, part.argument, own);
  });
  type.result = attachToType(pool, type.result, reachOf(landmarks, type.parts.length, reach));
  return type;
}

/** A `forall` ends with its last binder, and a record starts and ends with its fields. */
function landmarksOf(parts: readonly ArrowPart<Type>[], reach: Reach): Span[] {
  let end = reach.from;
  return parts.map((part) => {
    const span = part.kind === "argumentPart" ? landmarkOf(part.argument) : spanOfPart(part);
    end = part.kind === "forall" ? (part.binders.at(-1)?.end ?? end) : span.end;
    return { start: span.start, end };
  });
}

function landmarkOf(type: Type): Span {
  return type.kind === "recordFields" && type.fields.length > 0 ? cover(type.fields) : type;
}

function attachToFields(pool: DocPool, { fields }: RecordFields, reach: Reach): void {
  fields.forEach((field, index) => {
    field.doc = pool.takeAround(field, reachOf(fields, index, reach));
  });
}

export function attachToData(pool: DocPool, data: DataDeclaration, reach: Reach): void {
  const members = [...data.constructors, ...data.deriving];
  const inner = { ...reach, from: (data.annotation ?? data.head.name).end };
  members.forEach((member, index) => {
    const own = reachOf(members, index, inner);
    if (!pool.hasAny(own)) return;
    if (member.kind === "constructor") attachToConstructor(pool, member, own);
    else if (member.kind === "gadtConstructor") attachToGadtConstructor(pool, member, own);
    else attachToDeriving(pool, member, own);
  });
}

function attachToConstructor(pool: DocPool, constructor: Constructor, reach: Reach): void {
  const { name, args, record } = constructor;
  const fields = record?.fields ?? [];
  const leading = pool.pending({ ...reach, to: constructor.start }, "|");
  const trailing = pool.pending({ ...reach, from: constructor.end }, "^");
  const hasInner = pool.hasAny({ ...reach, from: constructor.start, to: constructor.end });
  // A lone doc before or after the whole is the constructor's, wherever its name stands.
  if (!hasInner && (leading.length === 0 || trailing.length === 0)) {
    constructor.doc = pool.takeFirst([...leading, ...trailing]);
    return;
  }
  const targets: Span[] = [...args, ...fields];
  const nameIndex = constructor.infix ? 1 : 0;
  targets.splice(nameIndex, 0, name);
  const docs = targets.map((target, index) => pool.takeAround(target, reachOf(targets, index, reach)));
  constructor.doc = docs.splice(nameIndex, 1)[0] ?? null;
  args.forEach((argument, index) => (args[index] = documented(argument, docs[index] ?? null)));
  fields.forEach((field, index) => (field.doc = docs[index] ?? null));
}

function attachToGadtConstructor(pool: DocPool, constructor: GadtConstructor, reach: Reach): void {
  const { type } = constructor;
  const [name = constructor] = constructor.names;
  const parts = type.kind === "arrows" ? withoutOuterQuantifiers(type.parts) : [];
  const first = landmarksOf(parts, reach)[0] ?? (type.kind === "arrows" ? type.result : type);
  constructor.doc = pool.takeAround(name, { ...reach, to: first.start });
  const rest = { ...reach, from: name.end };
  if (type.kind !== "arrows") {
    constructor.type = attachToType(pool, type, rest);
    return;
  }
  const inner = { ...type, parts };
  attachToType(pool, inner, rest);
  type.result = inner.result;
}

/** The `forall` and the context that a GADT constructor starts with are no landmarks. */
function withoutOuterQuantifiers(parts: readonly ArrowPart<Type>[]): ArrowPart<Type>[] {
  const context = parts[0]?.kind === "forall" && !parts[0].visible ? 1 : 0;
  return parts.slice(parts[context]?.kind === "contextPart" ? context + 1 : context);
}

function attachToDeriving(pool: DocPool, clause: DerivingClause, reach: Reach): void {
  const { items } = clause.classes;
  const inner = {
    ...reach,
    from: clause.strategy === "" ? reach.from : clause.strategyAt,
    to: clause.via ? clause.strategyAt : reach.to,
  };
  items.forEach((item, index) => (items[index] = attachToType(pool, item, reachOf(items, index, inner))));
}
