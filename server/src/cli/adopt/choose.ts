/** What `--init` settles on, with a config and without one. */
import { isDeepStrictEqual } from "node:util";
import { isPinned, type Pin, releaseOf } from "../../../../shared/src/editions/releases";
import type { Input } from "../inputs";
import { bestRelease } from "./best-release";
import { StyleSearch } from "./infer-style";
import { FOURMOLU_PINS, type Move, moved, ORMOLU_PINS } from "./moves";
import type { Candidate, Trials } from "./trials";

export const isSameRelease = (a: Pin, b: Pin): boolean => isDeepStrictEqual(releaseOf(a), releaseOf(b));

/** Those that the repository names come first, so that they win a tie. */
function byPreference(pins: readonly Move[], named: readonly Pin[]): Move[] {
  return [...new Set([...named.flatMap((name) => pins.filter((pin) => isSameRelease(pin, name))), ...pins])];
}

/** For a project with a config, which only a Fourmolu reads. */
export async function chooseRelease(
  trials: Trials,
  files: readonly Input[],
  named: readonly Pin[],
  given: Candidate,
): Promise<Candidate> {
  return isPinned(given) ? given : await bestRelease(trials, byPreference(FOURMOLU_PINS, named), files);
}

export async function chooseStyle(
  trials: Trials,
  files: readonly Input[],
  named: readonly Pin[],
  given: Candidate,
): Promise<Candidate> {
  const search = new StyleSearch(trials, files, given, byPreference(FOURMOLU_PINS, named)[0] ?? {});
  await search.run();
  const { best, isFormatted } = search.climb;
  if (!isFormatted || isPinned(given)) return best;
  // Code that suits both is likelier to be Ormolu's than that of a Fourmolu with eight options set to match it.
  const pins = byPreference([...ORMOLU_PINS, ...FOURMOLU_PINS], named);
  const candidates = pins.map((pin) => (isSameRelease(pin, best) ? best : moved(best, pin)));
  return bestRelease(trials, candidates, files, best);
}
