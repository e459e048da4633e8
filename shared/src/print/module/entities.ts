import type { DocEntry, Entity, EntityName } from "../../syntax/tree";
import { printName } from "../constructs/names";
import { printWarningPragma } from "../constructs/warnings";
import { emptyContent } from "../writer/brackets";
import { printDoc, printDocLines } from "../writer/docs";
import { eachAligned, separated } from "../writer/separators";
import type { Writer } from "../writer/writer";

/** The width of `, `. */
const COMMA_WIDTH = 2;

/** Before a list: diff-friendly lists open on the line of what they belong to. */
export function breakBeforeList(w: Writer): void {
  if (w.style["import-export-style"] === "diff-friendly") w.space();
  else w.break();
}

function hasLeadingCommas(w: Writer): boolean {
  return w.multiline && w.style["import-export-style"] === "leading";
}

function listBrackets(w: Writer, multilineCloser: string, print: () => void): void {
  const style = w.style["import-export-style"];
  if (w.multiline && style === "diff-friendly") {
    w.text("(");
    w.newline();
    print();
    w.newline();
    return w.shifted(-w.step, () => w.text(multilineCloser));
  }
  w.aligned(() => {
    w.text("(");
    if (w.multiline) w.space();
    w.alignedIf(w.multiline && style === "trailing", print);
    w.tightBreak();
    w.text(")");
  });
}

/** An import or export list, from `(` to `)`. */
export function printEntities(
  w: Writer,
  entries: readonly (Entity | DocEntry)[],
  list: "import" | "export",
  openAt: number,
): void {
  const { multiline } = w;
  const leading = hasLeadingCommas(w);
  const firstItem = entries.findIndex((entry) => entry.kind === "entity");
  listBrackets(w, list === "import" ? " )" : ")", () => {
    if (entries.length === 0 && list === "import") emptyContent(w, openAt);
    entries.forEach((entry, index) => {
      if (index > 0) w.break();
      const { level } = w;
      w.align();
      if (entry.kind === "doc") {
        w.element(entry, () => w.shifted(leading && index > 0 ? COMMA_WIDTH : 0, () => writeDocEntry(w, entry, index)));
      } else if (leading) {
        const isOnly = entries.length === 1 && w.edition.padsOnlyExport;
        const standsAlone = list === "export" && index === firstItem && (index > 0 || isOnly);
        printEntity(w, entry, index > firstItem ? "before" : standsAlone ? "padding" : "none", index > 0);
      } else {
        printEntity(w, entry, multiline || index < entries.length - 1 ? "after" : "none");
      }
      w.level = level;
    });
  });
}

function writeDocEntry(w: Writer, { doc }: DocEntry, index: number): void {
  // Fourmolu prints only the name. Lines below it are kept, in the form that moves nothing else.
  if (doc.marker.startsWith("$")) {
    printDocLines(w, doc.marker, doc.lines);
    // Directly below it, a comment would become part of it.
    if (w.settings.mending) w.setMark("doc", w.source.line(doc.endAt));
    return;
  }
  if (doc.marker.startsWith("*") && index > 0) w.newline();
  printDoc(w, doc, doc.marker);
}

function printEntity(
  w: Writer,
  entity: Entity,
  comma: "before" | "after" | "padding" | "none",
  followsLeadingEntry = false,
): void {
  const { warning, name, members, doc } = entity;
  w.enter(doc ? { start: entity.start, end: doc.endAt } : entity);
  // After a block comment, a list of members hangs from its type and not from the comment.
  if (members && !isWildcard(members)) w.align();
  if (comma === "before" && warning) w.keyword(",");
  if (warning) {
    printWarningPragma(w, warning);
    w.break();
  }
  if (comma === "before" && !warning) w.keyword(",");
  w.shifted(comma === "padding" ? COMMA_WIDTH : 0, () => {
    if (name.kind === "entityName") {
      printMember(w, name);
    } else {
      if (followsLeadingEntry && w.edition.padsModuleExportTwice) w.shift(COMMA_WIDTH);
      w.element(name, () => {
        w.keyword("module");
        w.atom(name.text);
      });
    }
    if (members) printMembers(w, members);
  });
  if (comma === "after") w.text(",");
  if (doc) {
    w.break();
    printDoc(w, doc, "^");
  }
  w.leave();
}

function isWildcard(members: readonly (EntityName | "..")[]): boolean {
  return members.length === 1 && members[0] === "..";
}

function printMembers(w: Writer, members: readonly (EntityName | "..")[]): void {
  if (isWildcard(members)) {
    w.space();
    return w.text("(..)");
  }
  breakBeforeList(w);
  w.indented(() => listBrackets(w, ")", () => separated(w, members, memberComma, eachAligned(printMember))));
}

function memberComma(w: Writer): void {
  if (hasLeadingCommas(w)) {
    w.newline();
    w.keyword(",");
  } else {
    w.text(",");
    w.break();
  }
}

function printMember(w: Writer, member: EntityName | ".."): void {
  if (member === "..") return w.text("..");
  w.enter(member);
  w.keyword(member.keyword);
  printName(w, member.name);
  w.leave();
}
