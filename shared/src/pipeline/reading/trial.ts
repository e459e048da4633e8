import type { Doubts } from "../../extensions/assess";
import type { FixityLookup } from "../../fixity/settings";
import type { Extensions } from "../../source/extensions";
import { LineIndex } from "../../source/line-index";
import { attempt, SourceError } from "../../source/source-error";
import type { FileContext, Verdict } from "../common/context";
import { formatModule } from "../module";
import { formatAroundRawLines } from "../pieces";
import { type Survey, surveyFixities } from "../survey";
import { contestedTokens, haveSameTree } from "./same-reading";
import type { Suspect } from "./suspects";

/** Beyond this many ways to combine an item's doubts, only the one with all of them is added. */
const MAX_COMBINATIONS = 64;

/** Formats single items on trial, to see whether GHC would still read the same in every case that is left open. */
export class Trial {
  private readonly proven = new Set<string>();
  private readonly recall: (key: string, reach: () => Verdict) => Verdict;
  private fixityOf: FixityLookup | null = null;

  /** The doubts depart from the extensions of the context. */
  constructor(
    private readonly context: FileContext,
    private readonly file: Survey,
    private readonly doubts: Doubts,
  ) {
    const { memory, request, extensions, assessment } = context;
    const preamble = file.lines.slice(0, file.items.findLast(({ kind }) => kind !== "declaration")?.lastLine ?? 0);
    const settings = [{ ...request, ranges: null }, [...extensions], assessment.assumed, preamble];
    this.recall = memory?.verdicts(JSON.stringify(settings)) ?? ((_, reach) => reach());
  }

  /** Text that parses only with these switched over has settled the doubt about them. */
  prove(names: readonly string[]): void {
    for (const name of names) this.proven.add(name);
  }

  /** How the item fares when it is formatted with these extensions switched over. */
  verdict(suspect: Suspect, flips: readonly string[]): Verdict {
    const { doubts, proven, file } = this;
    const { names, text, start, end } = suspect;
    if (names.every((name) => doubts.get(name) === "known" && flips.includes(name))) return "suits";
    const known = names.filter((name) => doubts.get(name) === "known" || proven.has(name));
    const reach = () => this.reachVerdict(suspect, flips, known);
    // What becomes of raw lines depends on those around them.
    const hasRawLines = [file.textualCut, file.informedCut].some(({ raw }) => raw.slice(start - 1, end).includes(true));
    return hasRawLines ? reach() : this.recall(JSON.stringify([names, flips, known]) + text, reach);
  }

  private reachVerdict(suspect: Suspect, flips: readonly string[], known: readonly string[]): Verdict {
    const { context } = this;
    const { names, text } = suspect;
    const reading = switched(context.extensions, flips);
    const formatted = this.format(suspect, reading);
    if (formatted === null) return "fails";
    if (formatted === text) return "suits";
    const isSafe = combinationsOf(names.filter((name) => !known.includes(name))).every((guessed) => {
      const truth = this.plausible(switched(context.extensions, [...known, ...guessed]), reading);
      const isTheReading = names.every((name) => truth.has(name) === reading.has(name));
      return isTheReading || this.survives(text, formatted, truth, reading, guessed.length > 0);
    });
    return isSafe ? "suits" : "harms";
  }

  /** Without Template Haskell, `[d| … |]` is a quasi-quote. That is no case to allow for unless QuasiQuotes is named. */
  private plausible(truth: Extensions, reading: Extensions): Extensions {
    const differsInQuotes = reading.has("TemplateHaskellQuotes") && !truth.has("TemplateHaskellQuotes");
    const isAssumed = truth.has("QuasiQuotes") && this.context.assessment.assumed.includes("QuasiQuotes");
    return differsInQuotes && isAssumed ? switched(truth, ["QuasiQuotes"]) : truth;
  }

  private format(suspect: Suspect, extensions: Extensions): string | null {
    this.fixityOf ??= surveyFixities(this.context, this.file);
    const context = { ...this.context, extensions, fixityOf: this.fixityOf, memory: null };
    const formatted = attempt(() =>
      suspect.isVariant ? formatModule(context, suspect.text) : formatAroundRawLines(context, this.file, suspect),
    );
    return formatted instanceof SourceError ? null : formatted.text;
  }

  /**
   * An item that does not parse in truth may be half written, so the tokens that only truth sees must stay.
   * On the line of the error, they refute a guess instead.
   *
   *     same :: forall a.a -> a      no record dot: this is Fourmolu's to format
   */
  private survives(before: string, after: string, truth: Extensions, reading: Extensions, isGuess: boolean): boolean {
    const outcome = haveSameTree(this.context, [before, truth], [after, truth]);
    if (!(outcome instanceof SourceError)) return outcome;
    const refuted = isGuess ? new LineIndex(before).line(outcome.offset) : 0;
    const both = new Set([...reading, ...truth]);
    const needed = contestedTokens([before, both], reading).filter(({ line }) => line !== refuted);
    return contestedTokens([after, both], reading).length >= needed.length;
  }
}

/** With each of these extensions the other way round. */
export function switched(extensions: Extensions, names: readonly string[]): Extensions {
  const result = new Set(extensions);
  for (const name of names) if (!result.delete(name)) result.add(name);
  return result;
}

/** The subsets, from the empty one upwards. */
export function combinationsOf(names: readonly string[]): string[][] {
  const found: string[][] = [[]];
  for (const smaller of found) {
    if (found.length >= MAX_COMBINATIONS) return smaller.length === names.length ? found : [...found, [...names]];
    const later = names.slice(names.indexOf(smaller.at(-1) ?? "") + 1);
    found.push(...later.map((name) => [...smaller, name]));
  }
  return found;
}
