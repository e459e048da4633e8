import { expect } from "chai";
import fc from "fast-check";
import { parseFixity, parseReexport } from "../../shared/src/fixity/declarations.ts";
import { findReexportCycle } from "../../shared/src/fixity/reexports.ts";

describe("parseFixity", () => {
  const blanks = (minLength) => fc.string({ unit: fc.constantFrom(" ", "\t"), minLength, maxLength: 3 });
  const symbol = fc.string({ unit: fc.constantFrom(..."!#$%&*+./<=>?@\\^|-~:∘⊕"), minLength: 1 });
  const name = fc.stringMatching(/^[a-zA-Zé][a-zA-Z0-9_']*$/);
  const declaration = fc.record({
    direction: fc.constantFrom("infix", "infixl", "infixr"),
    precedence: fc.integer({ min: 0, max: 900 }).map((hundredths) => hundredths / 100),
    operators: fc.array(fc.oneof(symbol, name), { minLength: 1 }),
  });

  it("reads back any declaration, however it is spaced", () => {
    const property = fc.property(
      declaration,
      blanks(1),
      blanks(0),
      ({ direction, precedence, operators }, gap, pad) => {
        const list = operators.map((operator) => (/^\p{L}/u.test(operator) ? `\`${operator}\`` : operator));
        expect(parseFixity(`${direction}${gap}${precedence}${gap}${list.join(`,${pad}`)}${pad}`)).to.deep.equal({
          ok: true,
          value: operators.map((operator) => ({ operator, direction, precedence })),
        });
      },
    );
    fc.assert(property);
  });

  it("gives a message or sound overrides for any text", () => {
    const piece = fc.constantFrom("9", "0", ".5", "e1", " ", " ", ",", "`", "+", "-", "a", "(", "\n");
    const property = fc.property(fc.string({ unit: piece }), (rest) => {
      const parsed = parseFixity(`infixl ${rest}`);
      if (!parsed.ok) return parsed.message !== "";
      return parsed.value.every(({ operator, precedence }) => /^[^\s,`(]+$/.test(operator) && precedence <= 9);
    });
    fc.assert(property, { numRuns: 2000 });
  });

  it("reads a precedence with an exponent", () => {
    expect(parseFixity("infixr 5e-1 $").value[0].precedence).to.equal(0.5);
  });

  for (const [text, cause] of [
    [" infixl 1 +", "starts with"],
    ["infixx 1 +", "starts with"],
    ["infixl +", "precedence"],
    ["infixl 9.1 +", "precedence"],
    ["infixl -1 +", "precedence"],
    ["infixl 1", "nothing"],
    ["infixl 1 +,", "nothing"],
    ["infixl 1 + , -", '"+ "'],
    ["infixl 1 (+)", '"(+)"'],
    ["infixl 1 on", '"on"'],
    ["infixl 1 `M.on`", '"`M.on`"'],
  ]) {
    it(`refuses ${JSON.stringify(text)}`, () => expect(parseFixity(text).message).to.include(cause));
  }
});

describe("re-export declarations", () => {
  const reexports = (...texts) => texts.map((text) => parseReexport(text).value);

  it("are read with or without a package", () => {
    expect(reexports("module A.B exports C", 'module A  exports "my-lib2" C.D ')).to.deep.equal([
      { module: "A.B", packageName: null, target: "C" },
      { module: "A", packageName: "my-lib2", target: "C.D" },
    ]);
  });

  for (const text of ["module A", "module a exports B", "module A exports B, C", 'module A exports "a_b" B']) {
    it(`do not include ${text}`, () => expect(parseReexport(text).ok).to.equal(false));
  }

  it("may meet again without forming a cycle", () => {
    const diamond = reexports("module A exports B", "module A exports C", "module B exports D", "module C exports D");
    expect(findReexportCycle(diamond)).to.equal(null);
  });

  it("may form a cycle, also through a built-in one", () => {
    const ring = reexports("module A exports B", "module B exports C", "module C exports B");
    expect(findReexportCycle(ring)).to.deep.equal(["B", "C", "B"]);
    expect(findReexportCycle(reexports("module Servant.API exports Servant"))).to.include("Servant");
  });
});
