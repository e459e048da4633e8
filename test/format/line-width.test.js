import { expect } from "chai";
import { FOURMOLU_RELEASES, ORMOLU_RELEASES } from "../../shared/src/editions/releases.ts";
import { requestFor } from "../../shared/src/request.ts";
import { fixtures } from "../fixtures/fixtures.js";
import { expectStable, format, formatter, lines } from "./support.js";

const NARROW = { "line-width": 30 };
const LONG = "total = add firstPart secondPart";
const BROKEN = ["total =", "    add firstPart secondPart"];

describe("line-width", () => {
  it("leaves a line of exactly the width, and breaks one that is a column longer", () => {
    expectStable(lines(LONG), lines(LONG), { options: { "line-width": LONG.length } });
    expectStable(lines(LONG), lines(...BROKEN), { options: { "line-width": LONG.length - 1 } });
  });

  it("measures the formatted line, in code points", () => {
    expectStable(lines("total    =    add      one     two"), lines("total = add one two"), { options: NARROW });
    const faces = lines(`faces = show "${"😀".repeat(15)}"`);
    expectStable(faces, faces, { options: NARROW });
  });

  it("breaks the lines that a break pushes over the margin", () => {
    const input = lines("main = withTheFile path mode $ do", "    draw firstPart secondPart");
    const expected = ["main =", "    withTheFile path mode $ do", "        draw", "            firstPart"];
    expectStable(input, lines(...expected, "            secondPart"), { options: NARROW });
  });

  it("breaks the line that a `$` pulls up when it stops trailing", () => {
    const input = lines("main = do", "    when (isReady firstPart 12) $", "        drawTheParts first 123");
    const expected = ["    when", "        (isReady firstPart 12)", "        $ drawTheParts", "            first"];
    expectStable(input, lines("main = do", ...expected, "            123"), { options: NARROW });
  });

  it("measures a block where a comment after `else` puts it", () => {
    const inElse = (...statement) =>
      lines("f =", "    if ready", "        then skip", "        else -- why", "            do", ...statement);
    const deep = (...texts) => texts.map((text) => " ".repeat(16) + text);
    const options = { ...NARROW, "fourmolu-version": "0.18" };
    expectStable(inElse(...deep("draw first other")), inElse(...deep("draw", "    first", "    other")), { options });
  });

  it("hangs a broken block on its keyword under `if-style: hanging`, as that style demands", () => {
    const withBranch = (...branch) => lines("f =", "    if ready then", "        skip", ...branch);
    const input = withBranch("    else", "        each pages $ \\page -> draw page");
    const expected = withBranch("    else each pages $ \\page ->", "        draw page");
    expect(format(input, { options: { "if-style": "hanging" } })).to.equal(input);
    expectStable(input, expected, { options: { ...NARROW, "if-style": "hanging" } });
  });

  it("does not count the text of a quasi-quote", () => {
    const text = lines("page = [html|", "  <p>a line of the quote's own, which is long</p>|]");
    expect(format(text, { options: NARROW })).to.equal(format(text));
  });

  it("leaves only the line whose multi-line layout would not parse", () => {
    const inBlock = (...statement) =>
      lines("{-# LANGUAGE TemplateHaskell #-}", "", "f = do", ...statement, "    [||draw firstPart secondPart||]");
    const broken = ["    draw", "        firstPart", "        secondPart", "        third"];
    expectStable(inBlock("    draw firstPart secondPart third"), inBlock(...broken), { options: NARROW });
  });

  it("sees the last line of a comprehension, whose span old releases cut short", () => {
    const input = lines("xs =", "    [ x", "    | x <- ys", "    , isGood firstPart secondPart x", "    ]");
    expect(format(input, { options: { ...NARROW, "fourmolu-version": "0.12" } })).to.include(", isGood\n");
  });

  it("breaks around CPP conditionals and disabled regions, not in them", () => {
    const around = (...code) =>
      lines("{-# LANGUAGE CPP #-}", "", ...code, "", "#if A", LONG, "#endif", "", "{- FOURMOLU_DISABLE -}", LONG);
    expectStable(around(LONG), around(...BROKEN), { options: NARROW });
  });

  it("counts the indentation of an indented top level", () => {
    expectStable(lines(`  ${LONG}`), lines(...BROKEN.map((line) => `  ${line}`)), { options: { "line-width": 33 } });
  });

  it("breaks only the lines of a range", () => {
    const input = ["main = do", "    draw firstPart secondPart third", "    wipe firstPart secondPart third", "", LONG];
    const inRange = (line) => format(lines(...input), { options: NARROW, ranges: [{ start: line, end: line }] });
    const statement = ["    wipe", "        firstPart", "        secondPart", "        third"];
    expect(inRange(3)).to.equal(lines(...input.toSpliced(2, 1, ...statement)));
    expect(inRange(5)).to.equal(lines(...input.toSpliced(4, 1, ...BROKEN)));
  });

  it("breaks the sound declarations of a file in mid-edit", () => {
    const result = format(lines(LONG, "", "broken = ("), { options: NARROW, skipBroken: true });
    expect(result).to.equal(lines(...BROKEN, "", "broken = ("));
  });

  it("gives the same from remembered declarations", () => {
    const document = formatter.withMemory();
    const request = requestFor(NARROW, { settle: true });
    for (const last of ["a = 1", "a = pair firstPart secondPart third"]) {
      const text = lines(LONG, "", "b = 2", "", last);
      expect(document.format(text, request).text).to.equal(format(text, { options: NARROW }));
    }
  });

  it("fits a list of thousands of long items in one run", () => {
    const items = Array.from({ length: 2000 }, (_, index) => `entry firstPart secondPart ${index}`);
    const result = format(lines(`table = [${items.join(", ")}]`), { options: NARROW }).split("\n");
    expect(result).to.have.length(1 + 4 * items.length + 2);
  });

  const sample = fixtures.find(({ name }) => /line-width.hanging/.test(name)).text;
  const pins = [
    ...FOURMOLU_RELEASES.map((release) => ({ "fourmolu-version": release })),
    ...ORMOLU_RELEASES.map((release) => ({ "ormolu-version": release })),
  ];
  it("fits under every release, in a way that the release leaves unchanged", () => {
    for (const pin of pins) {
      const fitted = format(sample, { options: { ...pin, "line-width": 45 } });
      expect(fitted.split("\n").filter((line) => line.length > 45)).to.deep.equal([], JSON.stringify(pin));
      expect(format(fitted, { options: pin })).to.equal(fitted);
    }
  });
});
