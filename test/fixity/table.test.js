import { expect } from "chai";
import fc from "fast-check";
import { readFileSync } from "node:fs";
import { Catalogue } from "../../scripts/fixities/catalogue.ts";
import { decodeSet, encodeTable, SETS, TABLE_FILE } from "../../scripts/fixities/table-file.ts";
import { readFixity, showFixity } from "../../shared/src/fixity/fixity.ts";
import { FixityTable } from "../../shared/src/fixity/table.ts";

const rowsOf = (catalogue) =>
  [...catalogue]
    .map((entry) => `${entry.packageName} ${entry.module} ${entry.operator} ${showFixity(entry.fixity)}`)
    .sort();

const setsOf = (catalogueOf) => Object.fromEntries(SETS.map((set, index) => [set, catalogueOf(set, index)]));

describe("the fixity table", () => {
  it("gives back every set that was written, whatever they share", () => {
    const entry = fc.record({
      packageName: fc.constantFrom("a", "a-b", "ab", "A", "0x", "zz"),
      module: fc.constantFrom("M", "M.N"),
      operator: fc.constantFrom("+", "-", "∘", "on", "infix"),
      fixity: fc.constantFrom(readFixity("infixl", "9"), readFixity("infixr", "2-5"), readFixity("either", "0-9")),
    });
    const allSets = fc.array(fc.array(entry), { minLength: SETS.length, maxLength: SETS.length });
    fc.assert(
      fc.property(allSets, (entries) => {
        const sets = setsOf((_, index) => new Catalogue(entries[index]));
        const text = encodeTable(sets);
        for (const set of SETS) expect(rowsOf(decodeSet(text, set))).to.deep.equal(rowsOf(sets[set]));
      }),
    );
  });

  describe("that ships", () => {
    const text = readFileSync(TABLE_FILE, "utf8");
    const sets = setsOf((set) => decodeSet(text, set));

    it("has all that the ormolu library reports", () => {
      const sizeOf = (set) => [sets[set].packages.size, [...sets[set]].length];
      expect(sizeOf("0.13")).to.deep.equal([3010, 31541]);
      expect(sizeOf("0.18")).to.deep.equal([3155, 33236]);
    });

    it("is as the builder writes it, and so in the order that the search needs", () => {
      expect(encodeTable(sets) === text).to.equal(true);
    });

    it("keeps in Control.Lens, from 0.20.1 on, the fixities of its parts", () => {
      for (const part of ["Cons", "Fold", "Getter", "Lens", "Setter"]) {
        for (const [operator, fixity] of sets["0.18"].operatorsOf("lens", `Control.Lens.${part}`)) {
          expect(sets["0.20.1"].operatorsOf("lens", "Control.Lens").get(operator), operator).to.deep.equal(fixity);
        }
      }
    });

    it("has nothing for a package that it lacks", () => {
      const table = new FixityTable(Buffer.from(text));
      for (const name of ["", "bas", "base ", "zzzz", "日本"]) expect(table.modulesOf("0.18", name)).to.deep.equal([]);
    });
  });
});
