import type { ParsedModule } from "../comments/parsed-module";
import { Token, TokenKind } from "../source/lexer";
import type { TokenRange } from "../source/lexer/abridge";
import { cover } from "../syntax/spans";
import { canonicalString } from "../syntax/string-escapes";
import type { Entity, Module } from "../syntax/tree";
import type { Respaced } from "./respaced";
import { type Discrepancy, Tally } from "./tally";

/** Walks the names, literals and operators of a module, going by the lexer alone. */
class ContentTokens {
  private index = -1;
  start = 0;
  end = 0;

  private nextSkipped = 0;

  constructor(
    private readonly parsed: ParsedModule,
    private readonly skipped: readonly TokenRange[],
  ) {}

  next(): boolean {
    const { count, kinds, types, starts, ends } = this.parsed.lexed.tokens;
    while (++this.index < count) {
      const range = this.skipped[this.nextSkipped];
      if (range?.from === this.index) {
        this.index = range.to - 1;
        this.nextSkipped++;
        continue;
      }
      const kind = kinds[this.index];
      if (kind === TokenKind.Keyword || kind === TokenKind.Punctuation || kind === TokenKind.PragmaBracket) continue;
      if (types[this.index] === Token.Star) continue;
      this.start = starts[this.index] ?? 0;
      this.end = ends[this.index] ?? 0;
      return true;
    }
    this.start = this.end = Infinity;
    return false;
  }

  get text(): string {
    return this.parsed.source.text.slice(this.start, this.end);
  }

  get previous(): Token | undefined {
    return this.parsed.lexed.tokens.types[this.index - 1];
  }

  /** The token apart from what formatting may respell, or null if it may come and go. */
  get essence(): string | null {
    const { types, starts, ends } = this.parsed.lexed.tokens;
    const { text, index, previous } = this;
    const type = types[index];
    // A precedence may be filled in, `%1 ->` may become `⊸`, `forall.` may go, `[~ 1]` closes up,
    // and `family` is optional in a class.
    if (type === Token.Number && (previous === Token.Infix || previous === Token.PrefixPercent)) return null;
    if (text === "." && previous === Token.Forall) return null;
    if (text === "~" && previous === Token.OpenBracket) return null;
    if (text === "family" && (previous === Token.Type || previous === Token.Data)) return null;
    // The label of a cost centre gains quotes.
    const opener =
      previous === Token.OpenPragma ? this.parsed.source.text.slice(starts[index - 1], ends[index - 1]) : "";
    if (/SCC$/i.test(opener)) return text.replaceAll('"', "");
    if (type === Token.MultilineString) return text.replace(/\\\s+\\|\s/g, "");
    return type === Token.String && /\\|[^ -~]/.test(text) ? canonicalString(text) : text;
  }
}

/** A name, literal or operator that was lost or invented. This also catches what lowering dropped from both trees. */
export function findTokenDiscrepancy(
  before: ParsedModule,
  after: ParsedModule,
  respaced: readonly Respaced[] = [],
): Discrepancy | null {
  const tally = new Tally();
  const sides = [
    {
      side: "before",
      tokens: new ContentTokens(
        before,
        respaced.map((one) => one.before),
      ),
      parsed: before,
    },
    {
      side: "after",
      tokens: new ContentTokens(
        after,
        respaced.map((one) => one.after),
      ),
      parsed: after,
    },
  ] as const;
  const count = ({ side, tokens }: (typeof sides)[number], counted: boolean): void => {
    const { essence } = tokens;
    if (essence !== null) tally.add(side, essence, tokens.start, counted);
  };
  const [left, right] = sides;
  // Imports are merged, so their names need only occur on both sides.
  for (const side of sides) {
    const absorbed = absorbedStarts(side.parsed.module);
    const { start, end } = cover(side.parsed.module.imports);
    while (side.tokens.next() && side.tokens.start < end) {
      if (!absorbed.has(side.tokens.start)) count(side, side.tokens.start < start);
    }
  }
  // Nearly always the rest is the same sequence, which needs no counting.
  while (left.tokens.start !== Infinity || right.tokens.start !== Infinity) {
    if (left.tokens.text !== right.tokens.text || left.tokens.previous !== right.tokens.previous) {
      for (const side of sides) if (side.tokens.start !== Infinity) count(side, true);
    }
    left.tokens.next();
    right.tokens.next();
  }
  return tally.findDiscrepancy();
}

/** The names in `T (A, B)` that an import of `T (..)` absorbs. */
function absorbedStarts({ imports }: Module): Set<number> {
  const entities = imports.flatMap(({ list }) => list?.entities ?? []);
  const nameOf = ({ name }: Entity): string => (name.kind === "word" ? name.text : name.name.text);
  const complete = new Set(entities.filter(({ members }) => members?.includes("..")).map(nameOf));
  const absorbed = entities.filter((entity) => complete.has(nameOf(entity))).flatMap(({ members }) => members ?? []);
  // The token of an operator starts after its parenthesis.
  return new Set(
    absorbed.flatMap((member) => (member === ".." ? [] : [member.start, member.name.start, member.name.start + 1])),
  );
}
