import { cover } from "../syntax/spans";
import type { ClassDeclaration, Declaration, Doc, DocEntry, Entity, ExportList, Header, Module } from "../syntax/tree";
import { attachToData, attachToType } from "./attach-type-docs";
import type { DocComment } from "./doc-comments";
import { type DocPool, type Reach, reachOf, refuse } from "./doc-pool";

/** Puts each doc where GHC would. The ones that are left pending or refused are ordinary comments. */
export function attachDocs(module: Module, pool: DocPool): void {
  const { header, imports } = module;
  if (header) attachToHeader(pool, header);
  const first = imports[0] ?? module.declarations[0];
  // Without a header, GHC takes the block to be in column 1 wherever it starts.
  const column = module.openBraceAt >= 0 ? null : header && first ? pool.source.column(first.start) : 1;
  const from = (imports.at(-1) ?? header?.exports ?? header?.name)?.end ?? 0;
  module.declarations = attachToBlock(pool, module.declarations, column, { from, to: Infinity, minColumn: 0 }, "top");
}

function entryOf({ start, end }: DocComment, doc: Doc): DocEntry {
  return { kind: "doc", start, end, doc };
}

function attachToHeader(pool: DocPool, header: Header): void {
  header.doc = pool.takeFirst(pool.pending({ from: 0, to: header.name.start, minColumn: 0 }, "|"));
  if (header.exports) attachToExports(pool, header.exports, header.name.end);
}

function attachToExports(pool: DocPool, list: ExportList, from: number): void {
  const whole = { from, to: list.end, minColumn: 0 };
  if (!pool.edition.exportsTakeDocsAfter) refuse(pool.pending(whole, "^"));
  const entries: (Entity | DocEntry)[] = [];
  const addEntries = (reach: Reach): void => {
    for (const comment of pool.pending(reach)) {
      const doc = pool.take(comment, comment.marker.startsWith("$"));
      if (doc) entries.push(entryOf(comment, doc.marker === "^" ? { ...doc, marker: "|" } : doc));
    }
  };
  list.entries.forEach((entry, index) => {
    const reach = reachOf(list.entries, index, whole);
    addEntries({ ...reach, to: entry.start });
    entries.push(entry);
    if (entry.kind !== "entity") return;
    const trailing = pool.pending({ ...reach, from: entry.end }, "^");
    if (entry.name.kind === "word") refuse(trailing);
    else entry.doc = pool.takeFirst(trailing);
  });
  addEntries({ ...whole, from: list.entries.at(-1)?.end ?? from });
  list.entries = entries;
}

/** Docs in the block's column (any column if it is null) become declarations; those further right go into one. */
function attachToBlock(
  pool: DocPool,
  block: readonly Declaration[],
  column: number | null,
  outer: Reach,
  scope: "top" | "class",
): Declaration[] {
  const declarations: Declaration[] = [];
  const addEntries = (reach: Reach): void => {
    for (const comment of pool.pending(reach)) {
      if (column !== null && pool.source.column(comment.start) !== column) continue;
      const doc = pool.take(comment, scope === "class");
      if (doc) declarations.push(entryOf(comment, doc));
    }
  };
  block.forEach((declaration, index) => {
    const reach = reachOf(block, index, outer);
    if (pool.hasAny(reach)) {
      addEntries({ ...reach, to: declaration.start });
      attachToDeclaration(pool, declaration, { ...reach, minColumn: Math.max(reach.minColumn, (column ?? -1) + 1) });
    }
    declarations.push(declaration);
  });
  addEntries({ ...outer, from: block.at(-1)?.end ?? outer.from });
  return declarations;
}

function attachToDeclaration(pool: DocPool, declaration: Declaration, reach: Reach): void {
  switch (declaration.kind) {
    case "signature":
      if (declaration.keyword === "type") return;
      declaration.type = attachToType(pool, declaration.type, { ...reach, from: cover(declaration.names).end });
      return;
    case "foreign":
      declaration.type = attachToType(pool, declaration.type, { ...reach, from: declaration.name.end });
      return;
    case "typeSynonym":
      declaration.type = attachToType(pool, declaration.type, { ...reach, from: declaration.head.name.end });
      return;
    case "data":
      return attachToData(pool, declaration, reach);
    case "class":
      return attachToClass(pool, declaration, reach);
    default:
      return;
  }
}

function attachToClass(pool: DocPool, declaration: ClassDeclaration, reach: Reach): void {
  const [first] = declaration.members;
  // Printed as the only member, a doc would not be read as one again.
  if (!first) return;
  const column = declaration.openBraceAt < 0 ? pool.source.column(first.start) : null;
  const body = { ...reach, from: declaration.head.name.end };
  declaration.members = attachToBlock(pool, declaration.members, column, body, "class");
}
