import { argumentsAt, type Macros } from "../../source/macros";
import { skim } from "../../source/skim";
import { SourceError } from "../../source/source-error";
import type { FileContext } from "../common/context";
import { type Edit, Rewritten } from "../common/rewrite";
import { StandIns } from "../common/stand-ins";
import { expandsAlike, type Survey } from "../survey";

/** The macros of headers and flags are unknown, so they go by their spelling. */
const SPELT_AS_MACRO = /^_*[A-Z][A-Z\d]*_\w*$/;
const ALL_CAPITALS = /^[A-Z][A-Z\d]{2,}$/;

/** For a word that is under suspicion already, capitals are enough. */
export const looksLikeMacro = (word: string): boolean => SPELT_AS_MACRO.test(word) || ALL_CAPITALS.test(word);

/** Keeps the meaning of the macros in one text. */
export class MacroGuard {
  /** The text with a name in place of each call, so that the call stays as written. */
  readonly masked: Rewritten;
  private readonly standIns: StandIns;
  private readonly macros: Macros;
  private readonly hasHeaders: boolean;

  constructor(text: string, file: Survey) {
    this.standIns = new StandIns(text);
    this.macros = file.macros;
    this.hasHeaders = file.directives.includes("include");
    const edits: Edit[] = [];
    skim(text, (word, start) => {
      const end = this.endOfCall(text, word, start);
      if (end !== undefined) edits.push({ start, end, text: this.standIns.nameFor(text.slice(start, end)) });
      return end;
    });
    this.masked = new Rewritten(text, edits);
  }

  restore(text: string): string {
    return this.standIns.restore(text);
  }

  /** Both texts are masked. Throws a SourceError. */
  check(context: FileContext, before: string, after: string): void {
    const [written, formatted] = [this.restore(before), this.restore(after)];
    const keepsParentheses = this.countInParentheses(written) === this.countInParentheses(formatted);
    if (keepsParentheses && expandsAlike(context, this.macros, written, formatted)) return;
    throw new SourceError("output-changed", "formatting could change what a macro expands to", 0);
  }

  private mayBeMacro(word: string): boolean {
    return this.macros.has(word) || SPELT_AS_MACRO.test(word) || (this.hasHeaders && ALL_CAPITALS.test(word));
  }

  private endOfCall(text: string, word: string, start: number): number | undefined {
    const after = start + word.length;
    const isKnown = this.macros.get(word)?.some(({ parameters }) => parameters !== null);
    const isLikely = text[after] === "(" && !text.startsWith("(..)", after) && this.mayBeMacro(word);
    return (isKnown ?? isLikely) ? argumentsAt(text, after)?.end : undefined;
  }

  /** A macro that nobody here can expand may stand for something that parentheses break, such as a pragma. */
  private countInParentheses(text: string): number {
    const words = [...text.matchAll(/\b(?:instance|class|deriving)\s*\(\s*(\w+)|\(\s*(\w+)\s*\)\s*=>/g)];
    return words.filter(
      ([, first, only]) => !this.macros.has(first ?? only ?? "") && this.mayBeMacro(first ?? only ?? ""),
    ).length;
  }
}
