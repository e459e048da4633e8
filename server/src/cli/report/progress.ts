import { stderr } from "../streams";

const DELAY_MS = 500;
const INTERVAL_MS = 100;
const CLEAR_LINE = "\r\x1b[K";

/** One line on the terminal that counts files. A short run never shows it. */
export class Progress {
  private done = 0;
  private due = Date.now() + DELAY_MS;
  private shown = false;

  constructor(private readonly total: number) {}

  advance(): void {
    this.done++;
    if (Date.now() < this.due) return;
    this.due = Date.now() + INTERVAL_MS;
    this.shown = true;
    stderr.write(`${CLEAR_LINE}Formatted ${this.done} of ${this.total} files`);
  }

  /** Call this before anything else is written. */
  clear(): void {
    if (this.shown) stderr.write(CLEAR_LINE);
    this.shown = false;
  }
}
