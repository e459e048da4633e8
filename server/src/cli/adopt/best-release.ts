import type { Input } from "../inputs";
import { sampleOf } from "./samples";
import { type Candidate, REFUSED, type Trials } from "./trials";

const OPENING_BYTES = 60_000;
/** How much of what the leader changes is offered to each rival. */
const MISSES_BYTES = 250_000;

const countUnchanged = (distances: readonly number[]) => distances.filter((distance) => distance === 0).length;

/**
 * The candidate that leaves the most files unchanged, and the earliest of those that tie.
 *
 * Only the leader meets every file, or many. A rival can draw level only by passing as many of the leader's misses as it has
 * misses of its own, so it gets those first, and is dropped at the first loss that they do not pay for.
 */
export async function bestRelease(
  trials: Trials,
  candidates: readonly Candidate[],
  files: readonly Input[],
  favourite?: Candidate,
): Promise<Candidate> {
  let leader = favourite ?? (await openingLeader(trials, candidates, files));
  trials.beExact();
  // Files on which two candidates were seen to differ are the likeliest to part others too.
  const telling = new Set<Input>();
  const beaten = new Set<Candidate>();
  for (;;) {
    const met = await trials.untilManyMisses(leader, files);
    const distances = await trials.measure(leader, met);
    const misses = nearestMisses(met, distances);
    const passes = met.filter((_, index) => distances[index] === 0);
    const rivals = candidates.filter((candidate) => candidate !== leader && !beaten.has(candidate));
    const rows = await trials.measureAll(rivals, misses);
    for (const row of rows) misses.forEach((file, index) => row[index] === 0 && telling.add(file));
    const standings = rivals.map((rival, index) => ({ rival, gains: countUnchanged(rows[index] ?? []) }));

    beaten.add(leader);
    const order = [...new Set([...passes.filter((file) => telling.has(file)), ...passes])];
    const previous = leader;
    for (const { rival, gains } of standings.sort((a, b) => b.gains - a.gains)) {
      const winsTies = candidates.indexOf(rival) < candidates.indexOf(leader);
      if (await trials.changesAtMost(winsTies ? gains : gains - 1, rival, order)) {
        leader = rival;
        break;
      }
    }
    if (leader === previous) return leader;
  }
}

async function openingLeader(
  trials: Trials,
  candidates: readonly Candidate[],
  files: readonly Input[],
): Promise<Candidate> {
  const scores = (await trials.measureAll(candidates, sampleOf(files, OPENING_BYTES))).map(countUnchanged);
  return candidates[scores.indexOf(Math.max(...scores))] ?? {};
}

/** Releases differ in a few lines of a file. One with a long diff was formatted by none. */
function nearestMisses(files: readonly Input[], distances: readonly number[]): Input[] {
  const misses = files
    .map((file, index) => ({ file, distance: distances[index] ?? 0 }))
    .filter(({ distance }) => distance > 0 && distance < REFUSED)
    .sort((a, b) => a.distance - b.distance);
  return sampleOf(
    misses.map(({ file }) => file),
    MISSES_BYTES,
  );
}
