import { isPinned } from "../../../../shared/src/editions/releases";
import type { Input } from "../inputs";
import { type Move, moved, simplifications } from "./moves";
import { sampleOf, sum } from "./samples";
import { type Candidate, REFUSED, type Trials } from "./trials";

export const PANEL_BYTES = 150_000;
/** Below this share of unchanged files, no formatter has been at work. */
const FORMATTED_SHARE = 0.3;

/** The best candidate so far, and the rules by which a move gets to replace it. */
export class Climb {
  best: Candidate;
  /** False if the aim is the smallest diff, rather than the most unchanged files. */
  isFormatted = true;
  /** The files on which a move that helped a few must prove itself. */
  readonly panel: readonly Input[];
  /** Files that an accepted move helped. They join the panel, so that no later move undoes it unseen. */
  private readonly witnesses = new Set<Input>();

  constructor(
    private readonly trials: Trials,
    files: readonly Input[],
    start: Candidate,
    private readonly given: Candidate,
  ) {
    this.panel = sampleOf(files, PANEL_BYTES);
    this.best = { ...start, ...given };
  }

  async settleAim(): Promise<void> {
    const distances = (await this.trials.measure(this.best, this.panel)).filter((distance) => distance < REFUSED);
    this.isFormatted = distances.filter((distance) => distance === 0).length >= FORMATTED_SHARE * distances.length;
  }

  /** The files that would change. The cheap and nearly right come first, unless the whole diff counts. */
  async missesAmong(files: readonly Input[]): Promise<Input[]> {
    const distances = await this.trials.measure(this.best, files);
    return files
      .map((file, index) => ({ file, distance: distances[index] ?? 0 }))
      .filter(({ distance }) => distance > 0 && distance < REFUSED)
      .sort((a, b) => (this.isFormatted ? a.distance * a.file.size - b.distance * b.file.size : 0))
      .map(({ file }) => file);
  }

  /** Makes each move that helps on the probe and before the jurors, the best first. Tells whether there was one. */
  async tryMoves(all: readonly Move[], probe: readonly Input[], jurors = () => this.jury()): Promise<boolean> {
    const before = this.best;
    const moves = all.filter((move) => this.isOpen(move));
    const [present = [], ...rows] = await this.trials.measureAll(
      [before, ...moves.map((move) => moved(before, move))],
      probe,
    );
    const helpful = moves
      .map((move, index) => ({ move, row: rows[index] ?? [] }))
      .filter(({ row }) => this.costOf(row) < this.costOf(present))
      .sort((a, b) => this.costOf(a.row) - this.costOf(b.row));
    for (const { move, row } of helpful) {
      const next = moved(this.best, move);
      // The moves made before it may have taken its gain.
      if ((await this.gainOf(next, probe)) <= 0) continue;
      if ((await this.gainOf(next, [...new Set([...jurors(), ...probe])])) <= 0) continue;
      this.best = next;
      const helped = probe.filter((_, index) => (row[index] ?? 0) < (present[index] ?? 0));
      for (const file of helped.slice(0, 2)) this.witnesses.add(file);
    }
    return this.best !== before;
  }

  /** A later move, above all to another release, can leave an earlier one without effect. */
  async dropIdleSettings(): Promise<void> {
    for (const simplify of simplifications(this.best, this.given)) {
      const simpler = simplify(this.best);
      const isIdle = async (files: readonly Input[]) => (await this.gainOf(simpler, files)) >= 0;
      if ((await isIdle([...this.witnesses])) && (await isIdle(this.jury()))) this.best = simpler;
    }
  }

  private isOpen(move: Move): boolean {
    const { given } = this;
    return isPinned(move)
      ? !isPinned(given)
      : Object.entries(move).every(([key, value]) => Array.isArray(value) || !(key in given));
  }

  private jury(): Input[] {
    return [...new Set([...this.panel, ...this.witnesses])];
  }

  private async gainOf(candidate: Candidate, files: readonly Input[]): Promise<number> {
    const [present = [], proposed = []] = await this.trials.measureAll([this.best, candidate], files);
    return this.costOf(present) - this.costOf(proposed);
  }

  /** In a formatted project, the long diffs of a few files that nobody formats must not outweigh the rest. */
  private costOf(distances: readonly number[]): number {
    return sum(this.isFormatted ? distances.map(Math.log1p) : distances);
  }
}
