import { parseModule } from "../../comments/parsed-module";
import type { Fixity, FixityLookup } from "../../fixity/settings";
import {
  groupDeclarations,
  type GroupEnds,
  joinsGroup,
  type Traits,
  traitsOf,
} from "../../print/constructs/declaration-groups";
import { attempt, SourceError } from "../../source/source-error";
import { itemAt } from "../../syntax/spans";
import type { Declaration } from "../../syntax/tree";
import { checkOutput } from "../../verify/check";
import type { FileContext } from "../common/context";
import type { Formatted } from "../common/formatted";
import { fitted, fixitiesFor, printParsed, skipsCheck } from "../module";
import type { Generations } from "./generations";
import { type Stack, stacksOf } from "./stacks";

interface Answer {
  readonly qualifier: string;
  readonly operator: string;
  readonly fixity: Fixity;
}

/** Some top-level declarations, formatted and checked on their own. */
export interface Paragraph {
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
  readonly fixities: ReadonlyMap<string, Answer>;
  /** Of its formatted text. Empty unless it is long or a vicinity. */
  readonly stacks: readonly Stack[];
}

export type LookupFor = (preamble: Paragraph["preamble"]) => FixityLookup;

/** Null if it cannot stand alone. */
export function formatParagraph(
  context: FileContext,
  memory: Generations<Paragraph | null>,
  text: string,
  lookupFor: LookupFor,
  withStacks: boolean,
): Paragraph | null {
  const parsed =
    memory.lastOutput?.source.text === text ? memory.lastOutput : attempt(() => parseModule(context, text));
  if (parsed instanceof SourceError) return null;
  const { module, comments, source } = parsed;
  const { header, imports, declarations } = module;
  const [first] = declarations;
  const lastGroup = groupDeclarations(declarations, source, context.sourceType === "module").at(-1)?.ends;
  // Alone, declarations that share one line would be joined by semicolons.
  const sharesLine =
    first && declarations.length > 1 && source.line(first.start) === source.line(itemAt(declarations, -1).end);
  if (!first || !lastGroup || sharesLine || module.openBraceAt >= 0) return null;

  const hasPreamble = header || imports.length > 0 || comments.pragmas.length > 0 || comments.stackHeader;
  const preamble = hasPreamble ? fixitiesFor(context, { header, imports }) : null;
  const lookup = lookupFor(preamble);
  const fixities = new Map<string, Answer>();
  const fixityOf: FixityLookup = (qualifier, operator) => {
    const fixity = lookup(qualifier, operator);
    fixities.set(`${qualifier} ${operator}`, { qualifier, operator, fixity });
    return fixity;
  };
  const printed = printParsed({ ...context, fixityOf }, parsed, "none");
  // With the blank line after it, the output is the very paragraph that a settling pass asks for next.
  const checked = skipsCheck(context.request) ? parsed : checkOutput(context, parsed, `${printed.text}\n`);
  if (checked instanceof SourceError) return null;
  memory.lastOutput = checked;
  const output = fitted({ ...context, fixityOf }, parsed, { text: printed.text, parsed: checked });
  // A copy, since the original is a tree of tiny strings that every later request would have to join again.
  const formatted = { ...printed, text: structuredClone(output) };
  const runsOn = formatted.hasLeftovers || comments.unusedLine > source.count;
  const firstFunction = functionName(declarations.find(({ kind }) => kind !== "doc"));
  const lastFunction = functionName(declarations.at(-1));
  // Under `line-width`, the tree that was checked may not be that of the result.
  const stacks = withStacks && checked.source.text.startsWith(formatted.text) ? stacksOf(checked) : [];
  return {
    formatted,
    stacks,
    preamble,
    first: traitsOf(first),
    firstFunction,
    lastFunction,
    lastGroup,
    runsOn,
    fixities,
  };
}

export function restsOn({ fixities }: Paragraph, lookup: FixityLookup): boolean {
  for (const { qualifier, operator, fixity } of fixities.values()) {
    const { direction, lowest, highest } = lookup(qualifier, operator);
    if (direction !== fixity.direction || lowest !== fixity.lowest || highest !== fixity.highest) return false;
  }
  return true;
}

/**
 * Whether the style ties two paragraphs together, so that they have to be formatted as one.
 *
 *     size [] = 0
 *                              the blank line between equations of one function is dropped
 *     size (_ : xs) = 1
 */
export function reaches(
  context: FileContext,
  { runsOn, lastFunction, lastGroup }: Paragraph,
  next: Paragraph | undefined,
): boolean {
  if (!next) return false;
  const sameFunction = next.firstFunction !== undefined && next.firstFunction === lastFunction;
  return runsOn || sameFunction || joinsGroup(lastGroup, next.first, context.sourceType === "module");
}

function functionName(declaration: Declaration | undefined): string | undefined {
  return declaration?.kind === "function" ? declaration.clauses[0]?.name?.text : undefined;
}
