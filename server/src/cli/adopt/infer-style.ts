import { isPinned } from "../../../../shared/src/editions/releases";
import { DEFAULT_OPTIONS } from "../../../../shared/src/options/presets";
import type { Input } from "../inputs";
import { FOURMOLU_PINS, INDENTATIONS, type Move, moved, ORMOLU_PINS, styleMoves } from "./moves";
import { sampleOf, sum } from "./samples";
import { type Candidate, REFUSED, type Trials } from "./trials";

/** The files on which every move is tried, in one round. */
const PROBE_BYTES = 30_000;
/** The files on which a move that helped there must prove itself. */
const PANEL_BYTES = 150_000;
const WIDER_BYTES = 1_500_000;
const MAX_ROUNDS = 8;
/** Below this share of unchanged files, no formatter has been at work. */
const FORMATTED_SHARE = 0.3;

export interface Clues {
  /** The keys that the user has settled. */
  readonly given: Candidate;
  /** Declarations of the project that could bear on these files. */
  readonly fixityMoves: (files: readonly Input[]) => Move[];
}

/**
 * Finds a style by single moves. Only a file that would change can gain from a move, so each round tries all moves on
 * a few such files, and those that help on a larger panel. Ever wider samples then turn up the rarer options.
 */
export class StyleSearch {
  best: Candidate;
  /** False if the aim is the smallest diff, rather than the most unchanged files. */
  isFormatted = true;
  private readonly panel: Input[];
  /** The files that each accepted move helped. They join the panel, so that no later move undoes it unseen. */
  private readonly witnesses = new Set<Input>();
  private readonly hopeless = new Set<Input>();

  constructor(
    private readonly trials: Trials,
    private readonly files: readonly Input[],
    private readonly clues: Clues,
    pin: Move,
  ) {
    this.panel = sampleOf(files, PANEL_BYTES);
    // Unset, the module's Haddock would move with the others, and one move could both help and harm.
    this.best = { "haddock-style-module": DEFAULT_OPTIONS["haddock-style"], ...pin, ...clues.given };
  }

  async run(): Promise<void> {
    // With the wrong indentation nearly every line differs, whatever else is right.
    await this.tryMoves(INDENTATIONS, sampleOf(this.panel, PROBE_BYTES));
    await this.improve(this.panel, 1);
    const distances = (await this.trials.measure(this.best, this.panel)).filter((distance) => distance < REFUSED);
    this.isFormatted = distances.filter((distance) => distance === 0).length >= FORMATTED_SHARE * distances.length;
    if (this.isFormatted) {
      await this.improve(sampleOf(this.files, WIDER_BYTES), 2);
      await this.improve(this.files, 2);
    } else {
      this.hopeless.clear();
      await this.improve(sampleOf(this.files, WIDER_BYTES / 3), 3);
    }
    await this.dropIdleKeys();
  }

  /** Ends after `patience` rounds in a row without a gain. */
  private async improve(files: readonly Input[], patience: number): Promise<void> {
    let misses = await this.missesAmong(files);
    for (let round = 0, idle = 0; round < MAX_ROUNDS && idle < patience && misses.length > 0; round++) {
      const probe = sampleOf(misses, PROBE_BYTES);
      // Ormolu comes last, as it could otherwise win before the options that would beat it are found.
      const gained =
        (await this.tryMoves([...styleMoves(this.best), ...FOURMOLU_PINS, ...this.clues.fixityMoves(probe)], probe)) ||
        (await this.tryMoves(ORMOLU_PINS, probe));
      idle = gained ? 0 : idle + 1;
      if (!gained) for (const file of probe) this.hopeless.add(file);
      misses = await this.missesAmong(misses);
    }
  }

  /** Those that are cheap to try and nearly right come first, unless the whole diff counts. */
  private async missesAmong(files: readonly Input[]): Promise<Input[]> {
    const distances = await this.trials.measure(this.best, files);
    return files
      .map((file, index) => ({ file, distance: distances[index] ?? 0 }))
      .filter(({ file, distance }) => distance > 0 && distance < REFUSED && !this.hopeless.has(file))
      .sort((a, b) => (this.isFormatted ? a.distance * a.file.size - b.distance * b.file.size : 0))
      .map(({ file }) => file);
  }

  private async tryMoves(all: readonly Move[], probe: readonly Input[]): Promise<boolean> {
    const moves = all.filter((move) => this.isOpen(move));
    const candidates = moves.map((move) => moved(this.best, move));
    const [present = [], ...rows] = await this.trials.measureAll([this.best, ...candidates], probe);
    const helpful = moves
      .map((move, index) => ({ move, row: rows[index] ?? [] }))
      .filter(({ row }) => this.costOf(row) < this.costOf(present))
      .sort((a, b) => this.costOf(a.row) - this.costOf(b.row));

    const before = this.best;
    for (const { move, row } of helpful) {
      const helped = probe.filter((_, index) => (row[index] ?? 0) < (present[index] ?? 0));
      const next = moved(this.best, move);
      // The moves accepted before it may have taken its gain.
      if ((await this.gainOf(next, probe)) <= 0 || (await this.gainOf(next, this.jury(probe))) <= 0) continue;
      this.best = next;
      for (const file of helped.slice(0, 2)) this.witnesses.add(file);
    }
    return this.best !== before;
  }

  /** A later move, above all to another release, can leave an earlier one without effect. */
  private async dropIdleKeys(): Promise<void> {
    for (const key of Object.keys(this.best)) {
      if (key in this.clues.given || key.endsWith("-version")) continue;
      const without: Candidate = Object.fromEntries(Object.entries(this.best).filter(([other]) => other !== key));
      const isIdle = async (files: readonly Input[]) => (await this.gainOf(without, files)) >= 0;
      if ((await isIdle([...this.witnesses])) && (await isIdle(this.jury([])))) this.best = without;
    }
  }

  private isOpen(move: Move): boolean {
    const { given } = this.clues;
    return Object.keys(move).every((key) => !(key in given) && !(isPinned(given) && key.endsWith("-version")));
  }

  private jury(probe: readonly Input[]): Input[] {
    return [...new Set([...this.panel, ...this.witnesses, ...probe])];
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
