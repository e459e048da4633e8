import { DEFAULT_OPTIONS } from "../../../../shared/src/options/presets";
import type { Input } from "../inputs";
import { Climb, PANEL_BYTES } from "./climb";
import { findFixityLeads, type FixityLead } from "./fixity-leads";
import { FOURMOLU_PINS, INDENTATIONS, LENIENT, type Move, ORMOLU_PINS, styleMoves } from "./moves";
import { sampleOf } from "./samples";
import type { Candidate, Trials } from "./trials";

/** The files on which every move is tried, in one round. */
const PROBE_BYTES = 30_000;
const WIDER_BYTES = 1_500_000;
const MAX_ROUNDS = 8;

/** The moves of a round. A later list is tried only if the earlier ones gain nothing. */
type Moves = (present: Candidate) => Move[][];

const STYLE_MOVES: Moves = (present) => [styleMoves(present)];
/** The last could otherwise win before the options that would beat them are found. */
const ALL_MOVES: Moves = (present) => [
  [...styleMoves(present), ...FOURMOLU_PINS],
  [...ORMOLU_PINS, ...LENIENT],
];

/**
 * Finds a style by single moves. Only a file that would change can gain from a move, so each round tries all moves on
 * a few such files. Ever wider samples then turn up the rarer options.
 */
export class StyleSearch {
  readonly climb: Climb;
  /** Files that no move helped. */
  private readonly hopeless = new Set<Input>();
  private leads: Set<FixityLead> | undefined;

  /** `given` has the keys that the user has settled. */
  constructor(
    private readonly trials: Trials,
    private readonly files: readonly Input[],
    given: Candidate,
    pin: Move,
  ) {
    // Unset, the module's Haddock would move with the others, and one move could both help and harm.
    const start = { "haddock-style-module": DEFAULT_OPTIONS["haddock-style"], ...pin };
    this.climb = new Climb(trials, files, start, given);
  }

  async run(): Promise<void> {
    const { climb, files } = this;
    // With the wrong indentation nearly every line differs, whatever else is right.
    await climb.tryMoves(INDENTATIONS, sampleOf(climb.panel, PROBE_BYTES));
    await this.improve(climb.panel, STYLE_MOVES, 1);
    this.hopeless.clear();
    // Another release knows other fixities, and would get the credit for chains that the config explained.
    await this.explainChains(climb.panel);
    await this.improve(climb.panel, () => [FOURMOLU_PINS, LENIENT], 1);
    this.hopeless.clear();
    await climb.settleAim();

    await this.refine(sampleOf(files, climb.isFormatted ? WIDER_BYTES : WIDER_BYTES / 3));
    await climb.dropIdleSettings();
    if (!climb.isFormatted) return;
    if (await this.refine(await this.trials.untilManyMisses(climb.best, files))) await climb.dropIdleSettings();
  }

  /** Tells whether anything was gained. */
  private async refine(files: readonly Input[]): Promise<boolean> {
    const { best } = this.climb;
    const misses = await this.climb.missesAmong(files);
    await this.explainChains(misses);
    await this.improve(misses, ALL_MOVES, 2);
    if (this.climb.best["fourmolu-version"] !== best["fourmolu-version"]) await this.explainChains(files);
    return this.climb.best !== best;
  }

  /** Ends after `patience` rounds in a row without a gain. */
  private async improve(files: readonly Input[], moves: Moves, patience: number): Promise<void> {
    const { climb, hopeless } = this;
    let misses = files;
    for (let round = 0, idle = 0; round < MAX_ROUNDS && idle < patience; round++) {
      misses = await climb.missesAmong(misses.filter((file) => !hopeless.has(file)));
      const probe = sampleOf(misses, PROBE_BYTES);
      if (probe.length === 0) return;
      let gained = false;
      for (const list of moves(climb.best)) gained ||= await climb.tryMoves(list, probe);
      idle = gained ? 0 : idle + 1;
      if (!gained) for (const file of probe) hopeless.add(file);
    }
  }

  /** Tries each fixity that the project suggests, on files that have its operator. */
  private async explainChains(files: readonly Input[]): Promise<void> {
    const misses = await this.climb.missesAmong(files);
    if (misses.length === 0) return;
    for (const lead of (this.leads ??= new Set(findFixityLeads(this.trials, this.files)))) {
      const probe = sampleOf(misses.filter(lead.bearsOn), PROBE_BYTES);
      const jurors = () => sampleOf(this.files.filter(lead.bearsOn), PANEL_BYTES);
      if (probe.length > 0 && (await this.climb.tryMoves([lead.move], probe, jurors))) this.leads.delete(lead);
    }
  }
}
