/** From here on, capital and small letters alternate, and no language that is written today uses them. */
const FIRST_RARE_LETTER = 0x2c80;

export const isStandIn = (word: string): boolean => /^([\u2c80-\u2ce3])\d+_*\1$/.test(word);

/**
 * Hides from the formatter what is no Haskell, behind names and directives that it copies.
 *
 *     f (#const EOF)    →    f (Ⲁ0_______Ⲁ)
 *     #enum E, E, A     →    #pragma Ⲁ1Ⲁ
 */
export class StandIns {
  private readonly hidden: string[] = [];
  private readonly capital: string;
  private readonly small: string;

  constructor(text: string) {
    let code = FIRST_RARE_LETTER;
    while (text.includes(String.fromCharCode(code)) || text.includes(String.fromCharCode(code + 1))) code += 2;
    [this.capital, this.small] = [String.fromCharCode(code), String.fromCharCode(code + 1)];
  }

  /** As wide as the first line of what it hides, and a variable if that starts like one. */
  nameFor(text: string, width = text.split("\n", 1)[0]?.length ?? 0): string {
    const letter = /^[a-z_]/.test(text) ? this.small : this.capital;
    return `${letter}${this.hidden.push(text) - 1}`.padEnd(width - 1, "_") + letter;
  }

  /** For whole lines, without the last line feed. */
  directiveFor(lines: string, word = "pragma"): string {
    return `#${word} ${this.nameFor(lines, 0)}`;
  }

  isDirective(line: string): boolean {
    return line.startsWith("#") && line.replace(this.pattern(), "") === "" && /^#\w+ /.test(line);
  }

  /** `place` may add to what comes back, given where its stand-in is in the text. */
  restore(text: string, place: (hidden: string, start: number, end: number) => string = (hidden) => hidden): string {
    return text.replace(
      this.pattern(),
      (match, directive: string | undefined, name: string | undefined, start: number) => {
        const hidden = this.hidden[Number(directive ?? name)] ?? match;
        return directive === undefined ? place(hidden, start, start + match.length) : hidden;
      },
    );
  }

  private pattern(): RegExp {
    const letter = `[${this.capital}${this.small}]`;
    return new RegExp(String.raw`^#\w+ ${letter}(\d+)${letter}$|${letter}(\d+)_*${letter}`, "gm");
  }
}
