import { expect } from "chai";
import { readAssets } from "../../server/src/load-formatter.ts";
import { parseModule } from "../../shared/src/comments/parsed-module.ts";
import { editionOf } from "../../shared/src/editions/edition.ts";
import { DEFAULT_OPTIONS } from "../../shared/src/options/presets.ts";
import { settleExtensions } from "../../shared/src/source/extensions.ts";
import { lex } from "../../shared/src/source/lexer/index.ts";
import { placed } from "../../shared/src/source/lexer/abridge.ts";
import { attempt, SourceError } from "../../shared/src/source/source-error.ts";
import { loadParser } from "../../shared/src/syntax/parser.ts";
import { checkOutput } from "../../shared/src/verify/check.ts";
import { passesQuickly } from "../../shared/src/verify/quick-check.ts";
import { findRespaced } from "../../shared/src/verify/respaced.ts";
import { fixtures } from "../fixtures/fixtures.js";
import { format, lines } from "../format/support.js";

const parser = await loadParser(readAssets());
const edition = editionOf(DEFAULT_OPTIONS);
const readerFor = (text, sourceType = "module") => ({
  parser,
  edition,
  sourceType,
  extensions: settleExtensions(text, [], []),
});

/** What a printer that is wrong about white space might do to a line. */
const SLIPS = [
  ...[1, 2, 4].flatMap((width) => [
    (line) => `\n${" ".repeat(width)}${line}`,
    (line) => `\n${line.replace(" ".repeat(width), "")}`,
  ]),
  (line) => `\n${line.trimStart()}`,
  (line) => ` ${line.trimStart()}`,
  (line) => `\n${line.replace(/(?<=\S) (?=\S+$)/, `\n${/^ */.exec(line)[0]}`)}`,
];

/** The lines take turns with the slips, as all of them everywhere would take too long. */
function* slipsIn(text) {
  for (const { 1: line, index } of text.matchAll(/\n(.+)/g)) {
    const own = SLIPS.filter((_, turn) => turn % 3 === index % 3);
    for (const slip of own) yield text.slice(0, index) + slip(line) + text.slice(index + 1 + line.length);
  }
}

describe("the quick form of the safety check", () => {
  it("passes no change of white space in any fixture that the full check refuses", () => {
    let passed = 0;
    for (const { text, sourceType } of fixtures) {
      const reader = readerFor(text, sourceType);
      const input = attempt(() => parseModule(reader, text));
      if (input instanceof SourceError) continue;
      for (const output of slipsIn(text)) {
        if (!passesQuickly(reader, input, output)) continue;
        passed++;
        expect(checkOutput(reader, input, output), output).not.to.be.instanceOf(SourceError);
      }
    }
    expect(passed).to.be.above(1500);
  });

  it("tells a bracket in the column of an inner block from one in that of an outer block", () => {
    const text = lines("a = do", "  (do", "     b", "     )");
    const reader = readerFor(text);
    expect(passesQuickly(reader, parseModule(reader, text), text.replace("     )", "  )"))).to.equal(false);
  });

  it("spares the declarations that were only respaced", () => {
    const text = lines(
      "-- | A doc at the margin.",
      "a x = do",
      "  b  x",
      "  where b = id",
      "d ::  A -- ^ a doc inside",
      "c :: Eq a => a",
      "e = (case x of",
      "  A -> f)",
    );
    const [reader, output] = [readerFor(text), format(text)];
    const input = parseModule(reader, text);
    const respaced = findRespaced(
      input.module,
      placed(text, input.lexed),
      placed(output, lex(output, reader.extensions)),
    );
    expect(respaced.map(({ declaration }) => text[declaration.start])).to.deep.equal(["a", "e"]);
    expect(passesQuickly(reader, input, output)).to.equal(true);
  });
});
