const ASCII_MEMBERS: Readonly<Record<string, string>> = { L: "A-Za-z", Lu: "A-Z", Ll: "a-z", Lt: "", Lo: "", N: "0-9" };
const PROPERTY = /\\p\{(\w+)\}/g;
const CLASS_OR_PROPERTY = /\[(?:\\.|[^\]\\])*\]|\\p\{\w+\}|\\./g;
const BEYOND_ASCII = /[\x80-\uffff]/;

/**
 * A pattern with Unicode's classes of letters and numbers. V8 takes up to a millisecond over each such pattern, from
 * the moment that it is written, so this one is compiled only for a text that is not all ASCII.
 */
export class UnicodePattern {
  private ascii: RegExp | undefined;
  private full: RegExp | undefined;

  constructor(private readonly source: string) {}

  test(text: string): boolean {
    return this.suitedTo(text).test(text);
  }

  suitedTo(text: string): RegExp {
    if (BEYOND_ASCII.test(text)) return (this.full ??= new RegExp(this.source, "u"));
    return (this.ascii ??= new RegExp(this.source.replace(CLASS_OR_PROPERTY, inAscii), "u"));
  }
}

function inAscii(part: string): string {
  const spelt = part.replace(PROPERTY, (property, name: string) => ASCII_MEMBERS[name] ?? property);
  return part.startsWith("\\p") ? `[${spelt}]` : spelt;
}

/** A tag that takes the pattern as it would stand between slashes. */
export function unicode(parts: TemplateStringsArray): UnicodePattern {
  return new UnicodePattern(parts.raw.join(""));
}
