import type { ParsedModule } from "../comments/parsed-module";
import type { PrintSettings } from "../print/writer/writer";
import { firstFrom } from "../syntax/spans";
import type { Module, Span } from "../syntax/tree";
import { type Attempt, isHopeless, weigh, takeNextMove } from "./attempt";
import { TrialSource } from "./broken-source";
import { excerptOf, overlapsAny } from "./excerpt";
import type { LineBreaks } from "./fitting";
import { longLines } from "./long-lines";
import { collectMoves, type PlacedMove } from "./moves/collect";
import type { Move } from "./moves/move";
import { type Line, Ruler } from "./ruler";

/** Nesting indents, so the limit ends the search long before this, unless `indentation` is 0. */
const MAX_ROUNDS = 100;

/** For each line of a formatted module that is too long and can be helped, the offsets at which to start new ones. */
export function chooseBreaks(parsed: ParsedModule, settings: PrintSettings, limit: number): LineBreaks[] {
  const suspects = longLines(parsed, limit);
  return suspects.length === 0 ? [] : new Search(parsed, settings, limit).run(suspects);
}

const breaksOf = ({ gaps }: Move): number[] => gaps.map((gap) => gap.end);

/** Every long line tries its next move in the same print, so the number of prints does not grow with the file. */
class Search {
  private readonly module: Module;
  private readonly source: TrialSource;
  private readonly ruler: Ruler;

  constructor(
    { module, source, lexed }: ParsedModule,
    settings: PrintSettings,
    private readonly limit: number,
  ) {
    this.module = module;
    this.source = new TrialSource(source);
    this.ruler = new Ruler(settings, this.source, lexed.comments, limit);
  }

  /** Breaking the first line of a block can push the rest of it right, so the rest waits for the next wave. */
  run(suspects: readonly Span[]): LineBreaks[] {
    const chosen: LineBreaks[] = [];
    for (let wave = 0; wave < MAX_ROUNDS && suspects.length > 0; wave++) {
      const { ready, reaches } = this.startAttempts(suspects);
      let open = ready;
      for (let round = 0; round < MAX_ROUNDS && open.length > 0; round++) open = this.tryNextMoves(open);
      for (const { kept, dropped } of ready.map(weigh)) {
        this.source.remove(dropped.flatMap(breaksOf).sort((left, right) => left - right));
        if (kept.length > 0) chosen.push(kept.flatMap(breaksOf));
      }
      suspects = reaches;
    }
    return chosen;
  }

  /** `reaches` are the stretches below those attempts that their moves may shift. */
  private startAttempts(suspects: readonly Span[]): { ready: Attempt[]; reaches: Span[] } {
    const excerpt = excerptOf(this.module, this.source, suspects);
    const lines = this.ruler
      .measure(excerpt)
      .filter((line) => line.width > this.limit && !isHopeless(line, this.limit) && overlapsAny(suspects, line));
    const ready: Attempt[] = [];
    const reaches: Span[] = [];
    let waitingTo = 0;
    for (const attempt of this.attemptsAt(lines, collectMoves(this.ruler, excerpt, lines))) {
      const { line, moves } = attempt;
      if (line.start < waitingTo || moves.length === 0) continue;
      ready.push(attempt);
      waitingTo = moves.reduce((end, move) => Math.max(end, move.reach), line.end);
      if (waitingTo > line.end) reaches.push({ start: line.end, end: waitingTo });
    }
    return { ready, reaches };
  }

  /** Gives each line the part of each move that lies on it and is not made yet. */
  private attemptsAt(lines: readonly Line[], moves: readonly PlacedMove[]): Attempt[] {
    const attempts = lines.map((line): Attempt => ({ line, moves: [], outcome: null }));
    for (const { gaps, onlyIfEnough, reach } of lines.length > 0 ? moves : []) {
      let current: { attempt: Attempt; gaps: Span[] } | undefined;
      for (const gap of gaps) {
        const attempt = attempts[firstFrom(lines, gap.end + 1) - 1];
        if (!attempt || gap.end >= attempt.line.end || !this.ruler.onOneLine(gap)) continue;
        if (current?.attempt !== attempt) {
          current = { attempt, gaps: [] };
          attempt.moves.push({ gaps: current.gaps, onlyIfEnough, reach });
        }
        current.gaps.push(gap);
      }
    }
    return attempts;
  }

  /** One round. It gives the attempts that are still open, in order. */
  private tryNextMoves(attempts: readonly Attempt[]): Attempt[] {
    const trials = attempts.flatMap((attempt) => {
      const move = takeNextMove(attempt);
      return move ? [{ attempt, move }] : [];
    });
    for (const { move } of trials.toReversed()) this.source.add(breaksOf(move));
    const spans = trials.map(({ attempt }) => attempt.line);
    const printed = this.ruler.measure(excerptOf(this.module, this.source, spans));
    return trials.flatMap(({ attempt, move }) => {
      const { line } = attempt;
      const parts = printed.slice(firstFrom(printed, line.start), firstFrom(printed, line.end));
      // A `$` that no longer trails takes the next line with it, which is then left to a later pass.
      const long = parts.filter(({ width, end }) => width > this.limit && end <= line.end);
      const changed = parts.length > 1 || parts.some(({ width }) => width < line.width);
      if (!changed || (move.onlyIfEnough && long.length > 0)) {
        this.source.remove(breaksOf(move));
        return [attempt];
      }
      attempt.outcome = { move, lineCount: parts.length, rest: this.attemptsAt(long, attempt.moves) };
      return attempt.outcome.rest.filter((part) => !isHopeless(part.line, this.limit));
    });
  }
}
