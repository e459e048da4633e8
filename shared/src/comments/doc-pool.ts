import type { Edition } from "../editions/edition";
import type { LineIndex } from "../source/line-index";
import { firstFrom } from "../syntax/spans";
import type { Doc, Span } from "../syntax/tree";
import { type DocComment, prepareDoc } from "./doc-comments";

/** The stretch between two landmarks in which a piece of syntax looks for its docs. */
export interface Reach {
  readonly from: number;
  readonly to: number;
  /** The search stops at the first doc that starts left of this column. */
  readonly minColumn: number;
}

/** The doc-like comments of a module, handed out to targets in source order. */
export class DocPool {
  constructor(
    private readonly docs: readonly DocComment[],
    readonly source: LineIndex,
    readonly edition: Edition,
  ) {}

  hasAny(reach: Reach): boolean {
    return (this.docs[firstFrom(this.docs, reach.from)]?.start ?? Infinity) < reach.to;
  }

  pending(reach: Reach, marker?: string): DocComment[] {
    const found: DocComment[] = [];
    for (let index = firstFrom(this.docs, reach.from), doc; (doc = this.docs[index]) && doc.start < reach.to; index++) {
      if (doc.state !== "pending") continue;
      if (this.source.column(doc.start) < reach.minColumn) break;
      if (marker === undefined || doc.marker === marker) found.push(doc);
    }
    return found;
  }

  /** The `|` doc before a target, or else the `^` doc after it. */
  takeAround(target: Span, reach: Reach): Doc | null {
    return this.takeFirst([
      ...this.pending({ ...reach, to: target.start }, "|"),
      ...this.pending({ ...reach, from: target.end }, "^"),
    ]);
  }

  /** Of several docs for one target, only the first is valid. One without a single character does not count. */
  takeFirst(candidates: readonly DocComment[]): Doc | null {
    refuse(candidates);
    const first = candidates.find(({ lines }) => lines.length > 1 || lines[0] !== "");
    return first ? this.take(first, false) : null;
  }

  /** Marks the comment as a valid doc. Null if it is blank and may not be. */
  take(comment: DocComment, mayBeBlank: boolean): Doc | null {
    const doc = prepareDoc(comment, this.edition);
    const kept = mayBeBlank || doc.lines.length > 0;
    comment.state = kept ? "attached" : "blank";
    return kept ? doc : null;
  }
}

export function refuse(candidates: readonly DocComment[]): void {
  for (const candidate of candidates) candidate.state = "refused";
}

/** The reach of one landmark among its siblings: from the end of the one before to the start of the one after. */
export function reachOf(landmarks: readonly Span[], index: number, outer: Reach): Reach {
  return {
    from: landmarks[index - 1]?.end ?? outer.from,
    to: landmarks[index + 1]?.start ?? outer.to,
    minColumn: outer.minColumn,
  };
}
