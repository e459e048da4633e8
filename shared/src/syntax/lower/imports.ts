import { Token } from "../../source/lexer";
import { refuse } from "../errors";
import { Rule } from "../rules";
import type { Import, ImportList } from "../tree";
import { closePragma, enterPragma, pragmaKeyword } from "./atoms";
import type { Cursor } from "./cursor";
import { entityList } from "./entities";
import { moduleName } from "./names";

export function importDeclaration(cursor: Cursor): Import {
  const { start } = cursor;
  const inside = cursor.enter();
  inside.skip();
  const term = inside.enter();
  const source = term.at(Rule.Pragma) && pragmaKeyword(term) === "SOURCE";
  if (source) closePragma(enterPragma(term));
  const safe = term.acceptWord("safe") !== "";
  const levelBefore = term.acceptWord("splice", "quote");
  const before = term.acceptWord("qualified") !== "";
  const packageName = term.at(Token.String) ? term.take() : "";
  const module = moduleName(term);
  const level = levelBefore || term.acceptWord("splice", "quote");
  const after = term.atWord("qualified");
  if (after) {
    if (before) refuse(term, "`qualified` is written twice");
    term.require("ImportQualifiedPost", "`qualified` after the module name");
    term.skip();
  }
  const alias = term.acceptWord("as") ? moduleName(term) : null;
  const list = term.at(Rule.End) ? null : term.whole(importList);
  return {
    kind: "import",
    start,
    end: cursor.end,
    source,
    safe,
    level,
    levelAfterName: level !== levelBefore,
    qualified: before ? "before" : after ? "after" : "no",
    packageName,
    module,
    alias,
    list,
  };
}

function importList(term: Cursor): ImportList {
  const { start } = term;
  const hiding = term.acceptWord("hiding") !== "";
  const openAt = term.start;
  const entities = entityList(term, "import");
  return { kind: "importList", start, end: term.end, hiding, openAt, entities };
}
