import { cover } from "../../syntax/spans";
import type { ExportList, Header } from "../../syntax/tree";
import { printWarningPragma } from "../constructs/warnings";
import { printDoc } from "../writer/docs";
import type { Writer } from "../writer/writer";
import { printEntities } from "./entities";

export function printHeader(w: Writer, header: Header): void {
  const { name, doc, warning, exports } = header;
  const diffFriendly = w.style["import-export-style"] === "diff-friendly";
  const separator = (): void =>
    diffFriendly && (!warning || (exports && !w.onOneLine(exports))) ? w.space() : w.break();
  const brokenByDocs = w.edition.docsBreakExportList && exports?.entries.some(({ kind }) => kind === "doc") === true;
  w.withLayout(brokenByDocs || w.isMultiline(cover([warning, exports])), () => {
    w.element(name, () => {
      if (doc) {
        printDoc(w, doc, "|", w.style["haddock-style-module"] ?? w.style["haddock-style"]);
        w.newline();
      }
      w.keyword(header.keyword);
      w.atom(name.text);
    });
    if (warning) {
      w.break();
      printWarningPragma(w, warning);
    }
    if (exports) {
      separator();
      w.element(exports, () => w.withLayout(w.multiline || brokenByDocs, () => writeExports(w, exports)));
    }
    if (!w.style.respectful) separator();
    else if (w.sameLine(header.whereAt, header.keywordAt) || (exports && w.sameLine(header.whereAt, exports.end)))
      w.space();
    else w.newline();
  });
  w.text("where");
  w.newline();
}

function writeExports(w: Writer, { start, end, entries }: ExportList): void {
  const isEmpty = entries.length === 0;
  if (isEmpty && !w.edition.emptyExportsHoldComments) return w.indented(() => writeBareParens(w));
  if (w.settings.mending && entries.some((entry) => entry.doc !== null)) w.multiline = true;
  if (isEmpty) w.anchor(start);
  w.indented(() => printEntities(w, entries, "export", start));
  if (isEmpty && !w.edition.emptyBracketsHoldComments) w.anchor(end);
}

function writeBareParens(w: Writer): void {
  w.text("(");
  w.tightBreak();
  w.text(")");
}
