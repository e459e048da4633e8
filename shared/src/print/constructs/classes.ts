import { cover } from "../../syntax/spans";
import type {
  ClassDeclaration,
  Declaration,
  Dependency,
  InstanceDeclaration,
  InstanceHead,
  StandaloneDeriving,
} from "../../syntax/tree";
import { comma, eachAligned, placeIndented, placeNormally, separated, space } from "../writer/separators";
import type { Writer } from "../writer/writer";
import { printHeadContext } from "./context";
import { printDeclarations } from "./declaration-sequence";
import { headSpan, printHead } from "./heads";
import { printName } from "./names";
import { printType, writeType } from "./type";
import { printWarningPragma } from "./warnings";

export function writeClass(w: Writer, { context, head, dependencies, members }: ClassDeclaration): void {
  w.text("class");
  w.layoutOf(cover([context, headSpan(head), dependencies.at(-1)]), () => {
    placeNormally(w, () => {
      printHeadContext(w, context);
      printHead(w, head);
      if (dependencies.length > 0) placeNormally(w, () => printDependencies(w, dependencies));
      printWhereKeyword(w, members);
    });
  });
  printMembers(w, members, placeNormally);
}

function printDependencies(w: Writer, dependencies: readonly Dependency[]): void {
  w.keyword("|");
  w.indentedIf(!w.leadingCommas, () => separated(w, dependencies, comma, eachAligned(printDependency)));
}

function printDependency(w: Writer, dependency: Dependency): void {
  w.element(dependency, () => {
    separated(w, dependency.from, space, printName);
    w.space();
    w.keyword(w.spell("->"));
    separated(w, dependency.to, space, printName);
  });
}

function printWhereKeyword(w: Writer, members: readonly Declaration[]): void {
  if (members.length === 0) return;
  w.break();
  w.text("where");
}

function printMembers(w: Writer, members: readonly Declaration[], place: typeof placeNormally): void {
  // A doc among the members is valid only in their column.
  if (w.settings.mending && members.some(({ kind }) => kind === "doc")) w.multiline = true;
  if (members.length > 0) place(w, () => printDeclarations(w, members, "body"));
}

export function writeInstance(w: Writer, instance: InstanceDeclaration): void {
  const { warning, type, members } = instance;
  const { instanceTypeHoldsBreak } = w.edition;
  w.text("instance");
  w.layoutOf(cover([warning, type]), () => {
    printWarning(w, instance);
    if (!instanceTypeHoldsBreak) w.break();
    w.element(type, () => {
      if (instanceTypeHoldsBreak) w.break();
      w.indented(() => {
        printOverlap(w, instance);
        writeType(w, type);
        printWhereKeyword(w, members);
      });
    });
  });
  printMembers(w, members, placeIndented);
}

function printWarning(w: Writer, { warning }: InstanceHead): void {
  if (!warning) return;
  w.break();
  printWarningPragma(w, warning);
}

function printOverlap(w: Writer, { overlap }: InstanceHead): void {
  if (!overlap) return;
  w.text(`{-# ${overlap.text} #-}`);
  w.break();
}

export function writeStandaloneDeriving(w: Writer, deriving: StandaloneDeriving): void {
  const { strategy, via, type } = deriving;
  w.keyword("deriving");
  w.keyword(strategy);
  if (via) {
    w.text("via");
    placeNormally(w, () => printType(w, via));
    w.break();
  }
  w.indentedIf(via !== null, () => w.text("instance"));
  w.indented(() => {
    printWarning(w, deriving);
    w.break();
    printOverlap(w, deriving);
    w.indentedIf(via !== null, () => printType(w, type));
  });
}
