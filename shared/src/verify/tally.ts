/** A text that is in the input but not the output, or the reverse. */
export interface Discrepancy {
  readonly change: "lost" | "invented";
  readonly text: string;
  /** In the input; 0 for an invented text. */
  readonly offset: number;
}

/** Counts texts in and out. One that may be merged or repeated only has to occur on both sides. */
export class Tally {
  private readonly entries = new Map<string, { balance: number; offset: number; before: boolean; after: boolean }>();

  add(side: "before" | "after", text: string, offset: number, counted: boolean): void {
    let entry = this.entries.get(text);
    if (!entry) this.entries.set(text, (entry = { balance: 0, offset: 0, before: false, after: false }));
    if (side === "before" && !entry.before) entry.offset = offset;
    entry[side] = true;
    if (counted) entry.balance += side === "before" ? 1 : -1;
  }

  findDiscrepancy(): Discrepancy | null {
    for (const [text, { balance, offset, before, after }] of this.entries) {
      if (!after || balance > 0) return { change: "lost", text, offset };
      if (!before || balance < 0) return { change: "invented", text, offset };
    }
    return null;
  }
}
