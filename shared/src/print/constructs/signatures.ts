import { cover, itemAt } from "../../syntax/spans";
import type { DefaultDeclaration, FixityDeclaration, Foreign, RoleAnnotation, Signature } from "../../syntax/tree";
import { bracketed } from "../writer/brackets";
import { comma, parameters, placeNormally } from "../writer/separators";
import type { Writer } from "../writer/writer";
import { printAnnotation } from "./arrows";
import { printName, printNames, printWord } from "./names";
import { writeString } from "./strings";
import { printTypes } from "./type";

export function writeSignature(w: Writer, { keyword, names, type }: Signature): void {
  w.keyword(keyword);
  if (keyword === "pattern" && names.length > 1) {
    return placeNormally(w, () => {
      printNames(w, names);
      printAnnotation(w, type);
    });
  }
  w.indentedIf(keyword === "type", () => printName(w, itemAt(names, 0)));
  if (names.length === 1) return printAnnotation(w, type);
  w.indented(() => {
    comma(w);
    printNames(w, names.slice(1));
    printAnnotation(w, type);
  });
}

export function writeFixity(w: Writer, { keyword, precedence, namespace, operators }: FixityDeclaration): void {
  w.keyword(keyword);
  w.atom(String(precedence));
  w.space();
  w.keyword(namespace);
  w.aligned(() => printNames(w, operators));
}

export function writeForeign(w: Writer, { direction, convention, safety, entity, name, type }: Foreign): void {
  w.keyword(`foreign ${direction}`);
  printWord(w, convention);
  if (safety) {
    w.space();
    w.atom(safety.text);
  }
  if (entity && direction === "import" && w.edition.formatsForeignEntity) {
    w.indented(() => {
      w.enter(entity);
      w.break();
      writeString(w, entity);
      w.leave();
    });
  } else if (entity) {
    w.space();
    w.element(entity, () => w.text(entity.text));
  }
  placeNormally(w, () => {
    w.layoutOf(cover([name, type]), () => {
      printName(w, name);
      printAnnotation(w, type);
    });
  });
}

export function writeDefault(w: Writer, { className, types }: DefaultDeclaration): void {
  w.text("default");
  if (className) placeNormally(w, () => printName(w, className));
  placeNormally(w, () => bracketed(w, "(", ")", false, () => printTypes(w, types)));
}

export function writeRole(w: Writer, { name, roles }: RoleAnnotation): void {
  w.text("type role");
  placeNormally(w, () => {
    printName(w, name);
    parameters(w, roles, printWord);
  });
}
