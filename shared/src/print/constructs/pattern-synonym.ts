import { cover } from "../../syntax/spans";
import type { PatternSynonym } from "../../syntax/tree";
import { recordBody } from "../writer/brackets";
import { parameters } from "../writer/separators";
import type { Writer } from "../writer/writer";
import { printClauses, printWhere } from "./clause";
import { printDefinedName } from "./heads";
import { printName, printNames } from "./names";
import { printPattern } from "./pattern";

export function writePatternSynonym(w: Writer, synonym: PatternSynonym): void {
  const { name, pattern, builder } = synonym;
  w.keyword("pattern");
  w.layoutOf(cover(synonym.parameters), () => printSynonymHead(w, synonym));
  w.indented(() => {
    w.space();
    if (synonym.sign === "=") w.equals();
    else w.symbol("<-");
    w.layoutOf(cover([name, ...synonym.parameters, pattern]), () => w.break());
    printPattern(w, pattern);
  });
  if (!builder) return;
  const fullStep = w.style["indent-wheres"] || !w.edition.builderFollowsIndentWheres;
  printWhere(w, -1, fullStep, () => printClauses(w, builder, "builder", false));
}

function printSynonymHead(w: Writer, { form, name, parameters: names }: PatternSynonym): void {
  if (form === "infix") return printDefinedName(w, name, true, names, printName);
  printName(w, name);
  if (form === "record") recordBody(w, () => printNames(w, names));
  else parameters(w, names, printName);
}
