import type { Doubts } from "../../extensions/assess";
import { directiveWords, splitLines } from "../../source/raw-lines";
import type { FileContext } from "../common/context";
import type { Remark } from "../common/formatted";
import { type Survey, survey } from "../survey";
import { bearsOn, type Suspect, suspectsIn } from "./suspects";
import { combinationsOf, switched, Trial } from "./trial";

export interface Reading {
  readonly context: FileContext;
  readonly warnings: readonly Remark[];
  /** Fourmolu's own reading would refuse or harm the file. */
  readonly departs: boolean;
  /** Items that do not parse on their own, so that no trial could tell what suits them. */
  readonly untried: readonly Suspect[];
}

/**
 * Reads a file as Fourmolu does, and switches a doubtful extension over only if some item needs that, to parse or to
 * come through unharmed. An item that no reading suits is kept as written.
 *
 *     total  = a + b         suits either way
 *     east   = spot.east     harmed without OverloadedRecordDot, so the file is read with it
 *     mask   = a#b           `a# b` with MagicHash, `a #b` with OverloadedLabels: kept, if both are possible
 */
export function chooseReading(given: FileContext, text: string, doubts: Doubts): Reading {
  const base = doubts.has("CPP") && hasDirective(text) ? new Set(given.extensions).add("CPP") : given.extensions;
  const live = [...doubts.keys()].filter((name) => bearsOn(given, name, text));
  if (live.length === 0) return { context: { ...given, extensions: base }, warnings: [], departs: false, untried: [] };

  const { file, needed } = surveyFurthest({ ...given, extensions: base }, text, live);
  const trial = new Trial({ ...given, extensions: base }, file, doubts);
  trial.prove(needed);

  const flips = [...needed];
  const readable: Suspect[] = [];
  const untried: Suspect[] = [];
  let unsettled = 0;
  for (const suspect of suspectsIn(given, file, live)) {
    const verdict = trial.verdict(suspect, flips);
    const more = verdict === "suits" ? [] : flipsFor(trial, suspect, flips, verdict);
    if (more === null) {
      untried.push(suspect);
      continue;
    }
    readable.push(suspect);
    flips.push(...more);
    if (verdict !== "suits") unsettled = readable.length;
  }
  const kept = readable.slice(0, unsettled).filter((suspect) => trial.verdict(suspect, flips) !== "suits");
  const warnings = kept
    .filter(({ start }, index) => start !== kept[index - 1]?.start)
    .map(({ names, start }) => ({
      message: `this is left as written, since it reads differently depending on ${names.join(" and ")}; a LANGUAGE pragma would settle that`,
      offset: file.source.lineStart(start),
    }));
  const context = { ...given, extensions: switched(base, flips), kept };
  return { context, warnings, departs: flips.length + kept.length > 0, untried };
}

/** The fewest further extensions to switch over. Null if the item is broken however it is read. */
function flipsFor(
  trial: Trial,
  suspect: Suspect,
  flips: readonly string[],
  verdict: "fails" | "harms",
): readonly string[] | null {
  const choices = combinationsOf(suspect.names.filter((name) => !flips.includes(name)));
  const verdictWith = (more: readonly string[]) => trial.verdict(suspect, [...flips, ...more]);
  const needed = verdict === "fails" ? choices.find((more) => verdictWith(more) !== "fails") : [];
  if (needed === undefined) {
    return combinationsOf(suspect.names).some((other) => trial.verdict(suspect, other) !== "fails") ? [] : null;
  }
  trial.prove(needed);
  return choices.find((more) => verdictWith(more) === "suits") ?? needed;
}

/** A lexical error hides the items after it, so an extension that clears one is switched over first. */
function surveyFurthest(
  context: FileContext,
  text: string,
  names: readonly string[],
): { file: Survey; needed: string[] } {
  let best = { file: survey(text, context), needed: [] as string[] };
  for (const name of names) {
    if (!best.file.lexicalError) break;
    const needed = [...best.needed, name];
    const file = survey(text, { ...context, extensions: switched(context.extensions, needed) });
    if ((file.lexicalError?.offset ?? Infinity) > best.file.lexicalError.offset) best = { file, needed };
  }
  return best;
}

function hasDirective(text: string): boolean {
  return directiveWords(splitLines(text)).some((word) => word !== null);
}
