import type { Declaration } from "../../syntax/tree";
import { printDoc } from "../writer/docs";
import { blockItem, placeNormally } from "../writer/separators";
import type { Writer } from "../writer/writer";
import { writeClass, writeInstance, writeStandaloneDeriving } from "./classes";
import { printClauses, writeClause } from "./clause";
import { writeData } from "./data";
import { printExpression } from "./expression";
import { writeFamily, writeTypeInstance, writeTypeSynonym } from "./families";
import { printMultiplicity } from "./fields";
import { writePatternSynonym } from "./pattern-synonym";
import {
  writeAnn,
  writeComplete,
  writeInline,
  writeMinimal,
  writeScc,
  writeSpecialize,
  writeSpecializeInstance,
} from "./pragmas";
import { writeRules } from "./rules";
import { writeDefault, writeFixity, writeForeign, writeRole, writeSignature } from "./signatures";
import { writeWarnings } from "./warnings";

/** "body" is that of a class or instance; "local" is a `let` or `where`. */
export type Scope = "top" | "quote" | "body" | "local";

export function printDeclaration(w: Writer, declaration: Declaration, scope: Scope): void {
  blockItem(w, declaration, () => writeDeclaration(w, declaration, scope));
}

export function writeDeclaration(w: Writer, declaration: Declaration, scope: Scope): void {
  switch (declaration.kind) {
    case "function":
      return printClauses(w, declaration.clauses, "equation", false);
    case "signature":
      return writeSignature(w, declaration);
    case "patternBinding":
      if (declaration.multiplicity) {
        printMultiplicity(w, declaration.multiplicity);
        w.space();
      }
      return writeClause(w, declaration.clause, "equation");
    case "implicitBinding":
      w.atom(declaration.name);
      w.space();
      w.equals();
      return placeNormally(w, () => w.withBraces(true, () => printExpression(w, declaration.expression)));
    case "doc":
      return printDoc(w, declaration.doc, declaration.doc.marker);
    case "patternSynonym":
      return writePatternSynonym(w, declaration);
    case "fixity":
      return writeFixity(w, declaration);
    case "data":
      return writeData(w, declaration, scope === "body");
    case "typeSynonym":
      return writeTypeSynonym(w, declaration);
    case "family":
      return writeFamily(w, declaration, scope === "body");
    case "typeInstance":
      return writeTypeInstance(w, declaration, scope === "body");
    case "class":
      return writeClass(w, declaration);
    case "instance":
      return writeInstance(w, declaration);
    case "standaloneDeriving":
      return writeStandaloneDeriving(w, declaration);
    case "foreign":
      return writeForeign(w, declaration);
    case "default":
      return writeDefault(w, declaration);
    case "role":
      return writeRole(w, declaration);
    case "topSplice":
      return printExpression(w, declaration.expression);
    case "inline":
      return writeInline(w, declaration);
    case "specialize":
      return writeSpecialize(w, declaration);
    case "specializeInstance":
      return writeSpecializeInstance(w, declaration);
    case "minimal":
      return writeMinimal(w, declaration);
    case "complete":
      return writeComplete(w, declaration);
    case "sccPragma":
      return writeScc(w, declaration);
    case "rules":
      return writeRules(w, declaration);
    case "warnings":
      return writeWarnings(w, declaration);
    case "ann":
      return writeAnn(w, declaration);
  }
}
