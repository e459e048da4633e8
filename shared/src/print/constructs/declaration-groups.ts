import type { LineIndex } from "../../source/line-index";
import { unicode } from "../../source/unicode-pattern";
import type { Declaration, Expression, Name, Pattern, Span } from "../../syntax/tree";

const STARTS_CONSTRUCTOR = unicode`^[\p{Lu}:([]`;

/** A comment line makes a gap just as a blank line does. */
export function hasGap(source: LineIndex, earlier: Span, later: Span): boolean {
  return source.line(later.start) > source.line(earlier.end) + 1;
}

export function isDoc(declaration: Declaration | undefined, marker: "|" | "^"): boolean {
  return declaration?.kind === "doc" && declaration.doc.marker === marker;
}

/** All that grouping needs to know of a declaration. It holds on to no tree, so it is cheap to remember. */
export interface Traits {
  readonly subject: Subject | null;
  readonly documentsPrevious: boolean;
  readonly isPlainSignature: boolean;
  readonly annotatesType: boolean;
}

export function traitsOf(declaration: Declaration): Traits {
  return {
    subject: subjectOf(declaration),
    documentsPrevious: isDoc(declaration, "^"),
    isPlainSignature: declaration.kind === "signature" && declaration.keyword === "",
    annotatesType: declaration.kind === "ann" && declaration.target === "type",
  };
}

/** The members that decide what else joins a group. */
export interface GroupEnds {
  /** The first that is not a `|` doc. */
  head: Traits | null;
  last: Traits;
}

/** Declarations that get no blank lines between them, such as a signature with its function. */
interface Group {
  readonly members: Declaration[];
  readonly ends: GroupEnds;
}

export function groupDeclarations(
  declarations: readonly Declaration[],
  source: LineIndex,
  signaturesJoin: boolean,
): Group[] {
  const groups: Group[] = [];
  for (const declaration of declarations) {
    const traits = traitsOf(declaration);
    let group = groups.at(-1);
    const previous = group?.members.at(-1);
    const adjacent = previous !== undefined && !hasGap(source, previous, declaration);
    const continuesSplices = adjacent && previous.kind === "topSplice" && declaration.kind === "topSplice";
    if (!group || !(continuesSplices || joinsGroup(group.ends, traits, signaturesJoin))) {
      groups.push((group = { members: [], ends: { head: null, last: traits } }));
    }
    group.members.push(declaration);
    group.ends.last = traits;
    if (!isDoc(declaration, "|")) group.ends.head ??= traits;
  }
  return groups;
}

/** Whether a declaration belongs to the group before it, however far below it stands. */
export function joinsGroup({ head, last }: GroupEnds, next: Traits, signaturesJoin: boolean): boolean {
  if (!head || next.documentsPrevious) return true;
  if (signaturesJoin && last.isPlainSignature && next.isPlainSignature) return true;
  return areRelated(head, next) || (last !== head && areRelated(last, next));
}

type Role = "signature" | "default" | "pattern" | "type" | "binding" | "pragma" | "data" | "typeDefinition" | "synonym";

interface Subject {
  readonly role: Role;
  readonly names: readonly Name[];
}

/** For the role of an earlier declaration, the roles that join it when they share a name. */
const JOINED_BY: Record<Role, readonly Role[]> = {
  signature: ["binding", "default", "pragma"],
  default: ["binding", "signature", "pragma"],
  pattern: ["binding", "synonym", "pragma"],
  type: ["data", "typeDefinition"],
  binding: ["pragma"],
  pragma: ["binding", "signature", "default", "pattern", "pragma"],
  data: ["pragma"],
  typeDefinition: [],
  synonym: [],
};

function areRelated(earlier: Traits, later: Traits): boolean {
  const [first, second] = [earlier.subject, later.subject];
  if (!first || !second) return false;
  const annotatesType = earlier.annotatesType && second.role === "data";
  if (!annotatesType && !JOINED_BY[first.role].includes(second.role)) return false;
  const anyQualifier = first.role === "data";
  return first.names.some((left) =>
    second.names.some((right) => left.text === right.text && (anyQualifier || left.qualifier === right.qualifier)),
  );
}

function subjectOf(declaration: Declaration): Subject | null {
  switch (declaration.kind) {
    case "signature":
      return { role: declaration.keyword || "signature", names: declaration.names };
    case "function":
      return { role: "binding", names: present(declaration.clauses[0]?.name) };
    case "patternBinding":
      return { role: "binding", names: declaration.clause.patterns.flatMap(boundNames) };
    case "inline":
    case "sccPragma":
    case "ann":
      return { role: "pragma", names: present(declaration.name) };
    case "specialize":
      return { role: "pragma", names: present(headName(declaration.subject)) };
    case "warnings":
      return { role: "pragma", names: declaration.items.flatMap((item) => item.names) };
    case "data":
      return declaration.instance ? null : { role: "data", names: [declaration.head.name] };
    case "class":
    case "family":
    case "typeSynonym":
      return { role: "typeDefinition", names: [declaration.head.name] };
    case "patternSynonym":
      return { role: "synonym", names: [declaration.name] };
    default:
      return null;
  }
}

function present(name: Name | null | undefined): Name[] {
  return name ? [name] : [];
}

function headName(expression: Expression): Name | null {
  if (expression.kind === "application" || expression.kind === "typeApplied") return headName(expression.head);
  return expression.kind === "name" ? expression : null;
}

function boundNames(pattern: Pattern): Name[] {
  switch (pattern.kind) {
    case "name":
      return STARTS_CONSTRUCTOR.test(pattern.text) ? [] : [pattern];
    case "nPlusKPattern":
      return [pattern.name];
    case "asPattern":
      return [pattern.name, ...boundNames(pattern.pattern)];
    case "parens":
      return boundNames(pattern.inner);
    case "markedPattern":
    case "viewPattern":
    case "signaturePattern":
      return boundNames(pattern.pattern);
    case "sum":
      return boundNames(pattern.value);
    case "tuplePattern":
    case "listPattern":
      return pattern.items.flatMap(boundNames);
    case "constructorPattern":
      return pattern.args.flatMap(boundNames);
    case "chain":
      return pattern.operands.flatMap(boundNames);
    case "orPattern":
      return pattern.branches.flatMap(boundNames);
    case "record":
      return pattern.fields.flatMap(({ value }) => (value ? boundNames(value) : []));
    default:
      return [];
  }
}
