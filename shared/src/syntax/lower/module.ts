import { Rule } from "../rules";
import type { FlatTree } from "../flat-tree";
import type { Declaration, ExportList, Header, Import, Module } from "../tree";
import { checkNoLooseCommands } from "./commands";
import { Cursor } from "./cursor";
import { declaration, mergeEquations } from "./declarations";
import { entityList } from "./entities";
import { importDeclaration } from "./imports";
import { block } from "./lists";
import { moduleName } from "./names";
import { optionalWarningPragma } from "./warnings";

export function lowerModule(tree: FlatTree): Module {
  const cursor = new Cursor(tree, 1, tree.nexts[0] ?? 0);
  const header = cursor.at(Rule.Header) ? moduleHeader(cursor.enter()) : null;
  const imports: Import[] = [];
  const declarations: Declaration[] = [];
  const { openBraceAt } = block(cursor, (item) => {
    if (item.at(Rule.Import) && declarations.length === 0) imports.push(importDeclaration(item));
    else declarations.push(declaration(item, "module"));
  });
  checkNoLooseCommands(tree);
  return { header, openBraceAt, imports, declarations: mergeEquations(declarations) };
}

function moduleHeader(cursor: Cursor): Header {
  const keywordAt = cursor.start;
  const keyword = cursor.take() === "module" ? "module" : "signature";
  const term = cursor.enter();
  const name = moduleName(term);
  const warning = optionalWarningPragma(term);
  const exports = term.at(Rule.End) ? null : term.whole(exportList);
  return { keyword, keywordAt, name, warning, exports, whereAt: cursor.start, doc: null };
}

function exportList(term: Cursor): ExportList {
  const { start } = term;
  const entries = entityList(term, "export");
  return { kind: "exportList", start, end: term.end, entries };
}
