import { spanOfPart } from "../../syntax/spans";
import type {
  ArgumentPart,
  Arrows,
  Context,
  Doc,
  DocumentedType,
  Expression,
  Forall,
  Span,
  Type,
} from "../../syntax/tree";
import { printDoc, printDocBefore } from "../writer/docs";
import type { Print } from "../writer/separators";
import type { Writer } from "../writer/writer";
import { ArrowRuns } from "./arrow-runs";
import { printBinder, printQuantifier } from "./binders";
import { writeContext, writeTermContext } from "./context";
import { PLAIN, writeExpression } from "./expression";
import { printStrictArgument, writeType } from "./type";

/** How the items of a chain are printed: types have docs, terms do not. */
interface Items<T> {
  readonly write: Print<T>;
  readonly writeContext: Print<Context<T>>;
  readonly docOf: (item: T) => Doc | null;
}

const TYPES: Items<Type> = {
  write: (w, type) =>
    type.kind === "documented" ? w.element(type, () => writeType(w, type.type)) : writeType(w, type),
  writeContext: (w, context) => writeContext(w, context),
  docOf: (type) => (type.kind === "documented" ? type.doc : null),
};

const TERMS: Items<Expression> = {
  write: (w, expression) => writeExpression(w, expression, PLAIN),
  writeContext: (w, context) => writeTermContext(w, context),
  docOf: () => null,
};

type Chain<T> = Pick<Arrows<T>, "parts" | "result"> & {
  /** With the parentheses that were dropped from it, if they count for its layout. */
  readonly whole?: Span;
};

/** "field" and "constructor" are annotations with quirks of their own. */
type Setting = "bare" | "term" | "annotation" | "field" | "constructor";

function chainOf(type: Type): Chain<Type> {
  return type.kind === "arrows" ? type : { parts: [], result: type };
}

export function hasDocs(type: Type): boolean {
  return lastDocumented(chainOf(type), TYPES) >= 0;
}

/** `::` and a type, indented. The break at `::` follows the layout around it. */
export function printAnnotation(w: Writer, type: Type, setting: Setting = "annotation", whole?: Span): void {
  const { level } = w;
  w.shift(w.step);
  const printer = new ChainPrinter(w, whole ? { ...chainOf(type), whole } : chainOf(type), TYPES, setting);
  if (w.style["function-arrows"] === "leading") {
    w.break();
    printer.print(() => w.keyword(w.spell("::")));
  } else {
    w.space();
    w.symbol("::");
    const onlyResultCounts = setting === "constructor" && w.edition.onlyResultDocBreaksGadt && !w.settings.mending;
    if (hasDocs(onlyResultCounts ? chainOf(type).result : type)) w.newline();
    else w.break();
    printer.print(null);
  }
  w.level = level;
}

export function writeBareArrows(w: Writer, type: Type): void {
  new ChainPrinter(w, chainOf(type), TYPES, "bare").print(null);
}

/** A positional argument of a constructor, whose layout decides the break after the argument's doc. */
export function printDocumentedArgument(w: Writer, type: DocumentedType): void {
  new ChainPrinter(w, chainOf(type), TYPES, "bare").printResult(
    type,
    w.multiline,
    w.edition.constructorArgumentDocPrecedesComments,
  );
}

export function writeTermArrows(w: Writer, arrows: Arrows<Expression>): void {
  new ChainPrinter(w, arrows, TERMS, "term").print(null);
}

/** The index of the last documented part, counting the result as one, or -1. */
function lastDocumented<T>({ parts, result }: Chain<T>, items: Items<T>): number {
  if (items.docOf(result)) return parts.length;
  return parts.findLastIndex((part) => part.kind === "argumentPart" && items.docOf(part.argument) !== null);
}

class ChainPrinter<T extends Type | Expression> {
  /** A leading token, which waits to be printed inside the element that follows it. */
  private leadingToken: (() => void) | null = null;
  private readonly arrowStyle;
  private readonly docsLead: boolean;

  constructor(
    private readonly w: Writer,
    private readonly chain: Chain<T>,
    private readonly items: Items<T>,
    private readonly setting: Setting,
  ) {
    const isSignature = setting !== "bare" || chain.parts.length > 0;
    const location =
      isSignature || w.edition.docLocationReachesEveryType ? w.style["haddock-location-signature"] : "auto";
    this.arrowStyle = w.style["function-arrows"];
    this.docsLead = location === "auto" ? this.arrowStyle === "trailing" : location === "leading";
  }

  print(leadingToken: (() => void) | null): void {
    const { w, setting } = this;
    const { parts, result } = this.chain;
    const { multiline } = w;
    const lastDoc = lastDocumented(this.chain, this.items);
    const inheritsLayout = setting === "field" && !w.edition.fieldTypeIsElement;
    const runs = new ArrowRuns(w, result.end, inheritsLayout, this.chain.whole);
    this.leadingToken = leadingToken;
    if (inheritsLayout) this.printLeadingToken();
    parts.forEach((part, index) => {
      const docsCount = index > 0 || setting !== "bare" || w.edition.docsBreakBareChains;
      const startsRun = runs.advance(part.kind, spanOfPart(part).start, docsCount && lastDoc >= index);
      if (index === 0 && this.chain.whole && !this.docsLead) this.printLeadingToken();
      if (part.kind === "forall") this.printForall(part);
      else if (part.kind === "contextPart") this.printContext(part.context);
      else this.printArgument(part, startsRun, runs.ownLayout);
    });
    if (runs.resultIsElement || this.items.docOf(result)) this.printResult(result);
    else {
      w.multiline = result.kind === "typeApplication" ? w.isMultiline(result) : runs.ownLayout;
      this.writeItem(result, null, false);
    }
    runs.close();
    w.multiline = multiline;
  }

  private printLeadingToken(): void {
    const print = this.leadingToken;
    this.leadingToken = null;
    print?.();
  }

  private lead(text: string, spaced = true): void {
    this.leadingToken = () => (spaced ? this.w.keyword(text) : this.w.text(text));
    if (this.w.edition.leadingTokenBeforeComments) this.printLeadingToken();
  }

  private printForall({ binders, visible }: Forall): void {
    const { w } = this;
    this.printLeadingToken();
    printQuantifier(w, binders, printBinder);
    const trails = this.setting === "term" && w.edition.termForallTrails;
    if (this.arrowStyle === "leading" && w.multiline && !trails) {
      w.newline();
      return visible
        ? this.lead((w.edition.padsVisibleForall ? "  " : "") + w.spell("->"), w.settings.mending)
        : this.lead(" .");
    }
    if (visible) w.space();
    w.text(visible ? w.spell("->") : ".");
    w.break();
  }

  private printContext(context: Context<T>): void {
    const { w } = this;
    this.printLeadingToken();
    w.element(context, () => this.items.writeContext(w, context));
    if (this.arrowStyle === "leading") {
      w.break();
      return this.lead(w.spell("=>"));
    }
    w.space();
    w.symbol("=>");
    w.break();
  }

  private printArgument(
    { argument, multiplicity }: ArgumentPart<T>,
    startsRun: boolean,
    runIsMultiline: boolean,
  ): void {
    const { w } = this;
    const doc = this.items.docOf(argument);
    const arrowFirst = this.setting === "constructor" && !startsRun && w.edition.gadtArrowBeforeComments;
    if (arrowFirst && !(doc && this.docsLead)) this.printLeadingToken();
    const docFirst = this.docsLead && w.edition.argumentDocPrecedesComments;
    if (docFirst) printDocBefore(w, doc, runIsMultiline);
    if (arrowFirst && argument.kind === "strictType") printStrictArgument(w, argument);
    else w.element(argument, () => this.writeItem(argument, docFirst ? null : doc, runIsMultiline));
    if (this.arrowStyle === "trailing") {
      w.space();
      this.printArrow(multiplicity);
    } else {
      this.leadingToken = () => {
        this.printArrow(multiplicity);
        w.space();
      };
    }
    w.break();
    if (!doc || this.docsLead) return;
    printDoc(w, doc, "^");
    w.newline();
  }

  printResult(result: T, breaksAfterDoc = this.w.isMultiline(result), docFirst = false): void {
    const { w } = this;
    const doc = this.items.docOf(result);
    if (docFirst && this.docsLead) printDocBefore(w, doc, breaksAfterDoc);
    w.enter(result);
    this.writeItem(result, docFirst ? null : doc, breaksAfterDoc);
    if (doc && !this.docsLead) {
      w.newline();
      printDoc(w, doc, "^");
    }
    w.leave();
  }

  private writeItem(item: T, doc: Doc | null, breaksAfterDoc: boolean): void {
    if (this.docsLead) printDocBefore(this.w, doc, breaksAfterDoc);
    this.printLeadingToken();
    this.items.write(this.w, item);
  }

  private printArrow(multiplicity: T | "one" | null): void {
    const { w } = this;
    if (multiplicity === "one") return w.symbol("%1 ->");
    if (multiplicity) {
      w.prefix("%", multiplicity);
      w.element(multiplicity, () => this.items.write(w, multiplicity));
      w.space();
    }
    w.symbol("->");
  }
}
