import type { ArrowPart, Span } from "../../syntax/tree";
import type { Writer } from "../writer/writer";

type PartKind = ArrowPart<unknown>["kind"];

/**
 * The layouts within a chain of arrows. Each `forall`, each run of contexts and each run of arguments opens an
 * element that reaches to the end of the chain. So the arguments can stay on one line below a broken context:
 *
 *     f ::
 *         (Eq a) =>
 *         a -> a -> Bool
 */
export class ArrowRuns {
  /** The layout of the innermost open run, before anything forced its separators to break. */
  ownLayout: boolean;
  private previous: PartKind | null = null;
  private opened = 0;
  private brokenByLayout = false;
  private brokenByDoc = false;

  constructor(
    private readonly w: Writer,
    private readonly end: number,
    /** The chain as a whole is no element, so its first run has the layout around it. */
    private readonly inheritsLayout: boolean,
    /** The span of the first run, if that is more than the chain. */
    private readonly whole: Span | undefined,
  ) {
    this.ownLayout = w.multiline;
  }

  /** Whether the result, which comes next, is an element. */
  get resultIsElement(): boolean {
    if (this.previous === null) return !this.inheritsLayout;
    return this.previous !== "forall" || this.w.edition.quantifiedTailIsElement;
  }

  /** Sets the layout for the separator after a part, and tells whether the part starts a run. */
  advance(kind: PartKind, start: number, docFollows: boolean): boolean {
    const { w, previous } = this;
    this.previous = kind;
    if (kind !== "forall" && kind === previous) return false;
    // A `forall` or context in mid-chain, as in `a -> Eq b => b`.
    const inner = previous !== null && previous !== "forall" && kind !== "argumentPart";
    if (previous !== null && !inner && !w.edition.quantifiedTailIsElement) return true;
    if (previous !== null || !this.inheritsLayout) {
      w.enter(previous === null && this.whole ? this.whole : { start, end: this.end });
      this.opened++;
    }
    this.ownLayout = w.multiline;
    this.brokenByLayout = w.multiline || (inner && this.brokenByLayout && w.edition.innerQuantifierCopiesLayout);
    this.brokenByDoc = docFollows || (inner && this.brokenByDoc && w.edition.docsBreakInnerQuantifier);
    w.multiline = this.brokenByLayout || this.brokenByDoc;
    return true;
  }

  close(): void {
    for (; this.opened > 0; this.opened--) this.w.leave();
  }
}
