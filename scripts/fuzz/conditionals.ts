import fc from "fast-check";
import { joinLines, splitLines } from "../../shared/src/source/raw-lines";

const MAX_LINES = 5;
/** A directive, or the end of a quasi-quote: without that, the code below would be its text. */
const BOUNDARY = /^#|\|\]/;

/** The preprocessor would join this comment to the next line, and so cut the Haddock that holds it short. */
const CONTINUED_COMMENT = /^ *--.*\\$/m;

/** Every form keeps the lines when its symbol is set, so GHC has at least one variant that parses. */
const FORMS: readonly ((lines: readonly string[], symbol: string) => string[])[] = [
  (lines, symbol) => [`#ifdef ${symbol}`, ...lines, "#endif"],
  (lines, symbol) => [`#if ${symbol}`, ...lines, "#else", ...lines, "#endif"],
  (lines, symbol) => [`#ifdef ${symbol}`, ...lines, "#endif", `#ifndef ${symbol}`, ...lines, "#endif"],
  (lines, symbol) => ["", `#ifndef ${symbol}`, "#else", ...lines, "#endif", ""],
];

const anyConditional = fc.record({
  form: fc.constantFrom(...FORMS),
  place: fc.nat(),
  length: fc.integer({ min: 1, max: MAX_LINES }),
});

/** Puts a few runs of lines into conditionals, whatever they cut through. Two may nest, but none holds half of another. */
export const anyConditionals: fc.Arbitrary<(text: string) => string> = fc
  .array(anyConditional, { minLength: 1, maxLength: 6 })
  .map((conditionals) => (text) => {
    if (CONTINUED_COMMENT.test(text)) return text;
    const lines = splitLines(text);
    conditionals.forEach(({ form, place, length }, index) => {
      const start = place % lines.length;
      const run = lines.slice(start, start + length);
      if (!run.some((line) => BOUNDARY.test(line))) lines.splice(start, run.length, ...form(run, `FUZZ_${index}`));
    });
    return joinLines(["{-# LANGUAGE CPP #-}", ...lines]);
  });
