import type { LineIndex } from "../source/line-index";
import { firstFrom } from "../syntax/spans";
import type { Doc, Span } from "../syntax/tree";
import { acceptDoc, type DocComment } from "./doc-comments";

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
    return takeFirst([
      ...this.pending({ ...reach, to: target.start }, "|"),
      ...this.pending({ ...reach, from: target.end }, "^"),
    ]);
  }
}

/** Of several docs for one target, only the first is valid. */
export function takeFirst(candidates: readonly DocComment[]): Doc | null {
  refuse(candidates);
  return candidates[0] ? acceptDoc(candidates[0]) : null;
}

export function refuse(candidates: readonly DocComment[]): void {
  for (const candidate of candidates) candidate.state = "refused";
}

export function unlessBlank(doc: Doc | null): Doc | null {
  return doc && doc.lines.length > 0 ? doc : null;
}

/** The reach of one landmark among its siblings: from the end of the one before to the start of the one after. */
export function reachOf(landmarks: readonly Span[], index: number, outer: Reach): Reach {
  return {
    from: landmarks[index - 1]?.end ?? outer.from,
    to: landmarks[index + 1]?.start ?? outer.to,
    minColumn: outer.minColumn,
  };
}
