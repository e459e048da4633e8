import { stderr } from "../streams";

const DELAY_MS = 1000;
const INTERVAL_MS = 100;
const CLEAR_LINE = "\r\x1b[K";

export const takesAnsi = (): boolean => stderr.isTerminal && process.env.TERM !== "dumb";

/** One line that says how far a run is. A short run never shows it, and nor does a pipe. */
export class Progress {
  private due: number;
  private shown = false;

  constructor(quiet: boolean) {
    this.due = !quiet && takesAnsi() ? Date.now() + DELAY_MS : Infinity;
  }

  show(text: string): void {
    if (Date.now() < this.due) return;
    this.due = Date.now() + INTERVAL_MS;
    this.shown = true;
    stderr.write(CLEAR_LINE + text);
  }

  /** Call this before anything else is written. */
  clear(): void {
    if (this.shown) stderr.write(CLEAR_LINE);
    this.shown = false;
  }
}
