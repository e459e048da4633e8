import { parseModule } from "../comments/parsed-module";
import type { Fixity, FixityLookup } from "../fixity/settings";
import {
  groupDeclarations,
  type GroupEnds,
  joinsGroup,
  type Traits,
  traitsOf,
} from "../print/constructs/declaration-groups";
import { attempt, SourceError } from "../source/source-error";
import { itemAt } from "../syntax/spans";
import type { Declaration } from "../syntax/tree";
import { checkOutput } from "../verify/check";
import { cutIntoStretches } from "./cuts";
import { fixitiesFor, printParsed } from "./format-module";
import { concatenate, type Formatted, type Run, verbatim } from "./run";

/** Some top-level declarations, formatted and checked on their own. */
export interface Stretch {
  readonly formatted: Formatted;
  /** The fixities that its imports give. Null if it has nothing that may only stand at the top of a module. */
  readonly preamble: FixityLookup | null;
  readonly first: Traits;
  /** The function that it starts with, docs aside, which may have further equations above. */
  readonly firstFunction: string | undefined;
  readonly lastFunction: string | undefined;
  readonly lastGroup: GroupEnds;
  /** Its comments could affect what follows. */
  readonly runsOn: boolean;
  /** The answers that its layout rests on. */
  readonly fixities: readonly { qualifier: string; operator: string; fixity: Fixity }[];
}

/**
 * Gives the result of formatting the whole, from stretches that are remembered by their text. They are cut at blank
 * lines across which nothing in the style reaches. Null without a memory, or if a stretch cannot stand alone.
 */
export function formatByStretches(run: Run, text: string): Formatted | null {
  const { memory, request } = run;
  if (!memory) return null;
  memory.require(JSON.stringify([{ ...request, ranges: null }, [...run.extensions]]));
  const texts = cutIntoStretches(text, run.extensions, memory.lastStretches);
  if (!texts || texts.length < 2) return null;
  memory.lastStretches = texts;

  let fixityOf = run.fixityOf;
  const lookupFor = (preamble: Stretch["preamble"]): FixityLookup =>
    (fixityOf ??= preamble ?? fixitiesFor(run, { header: null, imports: [] }));
  const between = (from: number, to: number): Stretch | null =>
    memory.recall(
      texts.slice(from, to).join(""),
      (known) => known === null || restsOn(known, lookupFor(known.preamble)),
      (stretch) => formatStretch(run, stretch, lookupFor),
    );

  const singles: Stretch[] = [];
  for (let index = 0; index < texts.length; index++) {
    const single = between(index, index + 1);
    if (!single || (index > 0 && single.preamble)) return null;
    singles.push(single);
  }
  const parts: Formatted[] = [];
  for (let from = 0, to = 1; from < singles.length; from = to++) {
    let stretch = singles[from] ?? null;
    while (stretch && reaches(run, stretch, singles[to])) {
      do to++;
      while (reaches(run, itemAt(singles, to - 1), singles[to]));
      stretch = between(from, to);
    }
    if (!stretch) return null;
    parts.push(stretch.formatted, verbatim(to < singles.length ? "\n" : ""));
  }
  return concatenate(parts);
}

function formatStretch(
  run: Run,
  text: string,
  lookupFor: (preamble: Stretch["preamble"]) => FixityLookup,
): Stretch | null {
  const { memory } = run;
  const parsed = memory?.lastOutput?.source.text === text ? memory.lastOutput : attempt(() => parseModule(run, text));
  if (parsed instanceof SourceError) return null;
  const { module, comments, source } = parsed;
  const { header, imports, declarations } = module;
  const [first] = declarations;
  const lastGroup = groupDeclarations(declarations, source, run.sourceType === "module").at(-1)?.ends;
  // Alone, declarations that share one line would be joined by semicolons.
  const sharesLine =
    first && declarations.length > 1 && source.line(first.start) === source.line(itemAt(declarations, -1).end);
  if (!first || !lastGroup || sharesLine || module.openBraceAt >= 0) return null;

  const hasPreamble = header || imports.length > 0 || comments.pragmas.length > 0 || comments.stackHeader;
  const preamble = hasPreamble ? fixitiesFor(run, { header, imports }) : null;
  const lookup = lookupFor(preamble);
  const fixities: Stretch["fixities"][number][] = [];
  const fixityOf: FixityLookup = (qualifier, operator) => {
    const fixity = lookup(qualifier, operator);
    fixities.push({ qualifier, operator, fixity });
    return fixity;
  };
  const printed = printParsed({ ...run, fixityOf }, parsed, false);
  // A copy, since the original is a tree of tiny strings that every later request would have to join again.
  const formatted = { ...printed, text: structuredClone(printed.text) };
  // With the blank line after it, the output is the very stretch that a settling pass asks for next.
  const checked = run.request.unsafe ? parsed : checkOutput(run, parsed, `${formatted.text}\n`);
  if (checked instanceof SourceError) return null;
  if (memory) memory.lastOutput = checked;
  const runsOn = formatted.hasLeftovers || comments.unusedLine > source.count;
  const firstFunction = functionName(declarations.find(({ kind }) => kind !== "doc"));
  const lastFunction = functionName(declarations.at(-1));
  return { formatted, preamble, first: traitsOf(first), firstFunction, lastFunction, lastGroup, runsOn, fixities };
}

function restsOn({ fixities }: Stretch, lookup: FixityLookup): boolean {
  return fixities.every(({ qualifier, operator, fixity }) => {
    const { direction, lowest, highest } = lookup(qualifier, operator);
    return direction === fixity.direction && lowest === fixity.lowest && highest === fixity.highest;
  });
}

function reaches(run: Run, { runsOn, lastFunction, lastGroup }: Stretch, next: Stretch | undefined): boolean {
  if (!next) return false;
  const sameFunction = next.firstFunction !== undefined && next.firstFunction === lastFunction;
  return runsOn || sameFunction || joinsGroup(lastGroup, next.first, run.sourceType === "module");
}

function functionName(declaration: Declaration | undefined): string | undefined {
  return declaration?.kind === "function" ? declaration.clauses[0]?.name?.text : undefined;
}
