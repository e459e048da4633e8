import { expect } from "chai";
import fc from "fast-check";
import { differenceOf } from "../../shared/src/source/difference.ts";
import { vicinityOf, restore } from "../../shared/src/pipeline/memory/vicinity.ts";
import { requestFor } from "../../shared/src/request.ts";
import { formatter } from "./support.js";

const many = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join("\n");
const member = (index) =>
  [
    `  -- | Member ${index}.\n  m${index} :: Int\n  m${index} = a & b + c\n`,
    `  m${index} = do\n${many(5, (step) => `    step ${step} -- note`)}`,
    `  m${index} x = case x of\n${many(5, (n) => `    ${n} -> [ ${n},\n      x ]`)}`,
    many(5, (n) => `  m${index} ${n} = R { a = 1,\n    b = 2,\n    c = 3,\n    d = 4,\n    e = 5 }`),
  ][index % 4];

const LONG_DECLARATIONS = [
  `class C a where\n${many(16, member)}\n`,
  `main = go\n where\n${many(16, member)}\n`,
  `spec = do\n${many(12, (n) => `  it "works ${n}" $ do\n${many(6, (step) => `    x <- check ${n} ${step}`)}\n    done`)}\n`,
  `data R = R {\n${many(60, (n) => `  field${n} :: Int, -- ^ Field ${n}.`)}\n  last :: Int }\n`,
];
const EDITS = [
  (line) => [line.replace(/(\S) /, "$1   ")],
  (line) => [line.replace(/(\S) (\S+)$/, "$1\n                    $2")],
  (line) => [line.replace(/\bdo\b/, "let").replace("case x of", "do")],
  (line) => [` ${line}`],
  (line) => [line, line],
  (line) => [line, ""],
  () => [],
  ...["-- plain", "-- | next", "-- ^ previous", "{- open", "where"].map((text) => (line) => [
    /^ */.exec(line)[0] + text,
    line,
  ]),
];
const OPTIONS = [
  {},
  { "comma-style": "trailing", indentation: 2 },
  { "fourmolu-version": "0.21" },
  { "line-width": 30 },
];

describe("an edit inside a long declaration", () => {
  it("gives what a fresh formatter gives", () => {
    const edits = fc.array(fc.tuple(fc.nat(), fc.constantFrom(...EDITS), fc.boolean()), { minLength: 4, maxLength: 4 });
    const cases = [fc.constantFrom(...LONG_DECLARATIONS), fc.constantFrom(...OPTIONS), edits];
    const property = fc.property(...cases, (declaration, options, steps) => {
      const remembering = formatter.withMemory();
      const request = requestFor(options, { settle: true, skipBroken: true });
      let { text } = remembering.format(`import Data.List\n\nx = 1\n\n${declaration}`, request);
      for (const [place, edit, changesImport] of steps) {
        const lines = text.split("\n");
        const at = 4 + (place % (lines.length - 5));
        if (changesImport && place % 3 === 0) lines[0] = "import Data.Function";
        const edited = lines.toSpliced(at, 1, ...edit(lines[at])).join("\n");
        const fresh = formatter.format(edited, request);
        expect(remembering.format(edited, request), edited).to.deep.equal(fresh);
        if (fresh.ok && fresh.skipped.length === 0) text = fresh.text;
      }
    });
    fc.assert(property, { seed: 20, numRuns: 20 });
  });

  const stacked = (text) => {
    const starts = [...text.matchAll(/^ /gm)].map(({ index }) => index).slice(1);
    return { text, stacks: [{ kind: "statements", lead: " ", starts }] };
  };
  const block = (...items) => `f = do\n${items.map((item) => ` ${item}`).join("\n")}`;
  const earlier = stacked(block(..."abcdefghijklmnop"));
  const edited = earlier.text.replace("h", "h  1");
  const vicinity = vicinityOf(edited, earlier, differenceOf(earlier.text, edited));

  it("is formatted with only its neighbours and the ends of its block", () => {
    expect(vicinity.text).to.equal(block("a", "g", "h  1", "i", "p"));
    expect(restore(vicinity, stacked(block("a", "g", "h 1", "i", "p")))).to.eql(
      stacked(earlier.text.replace("h", "h 1")),
    );
  });

  it("is formatted whole if that changes an item beside a gap", () => {
    expect(restore(vicinity, stacked(block("a", " g", "h 1", "i", "p")))).to.equal(null);
    expect(restore(vicinity, stacked(block("a", "g", "h 1", "i\n", "p")))).to.equal(null);
  });
});
