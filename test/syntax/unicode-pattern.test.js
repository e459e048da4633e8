import { expect } from "chai";
import { UnicodePattern } from "../../shared/src/source/unicode-pattern.ts";

const CHARACTERS = [...Array.from({ length: 128 }, (_, code) => String.fromCharCode(code)), ..."éÉǅ中٣→𝐀"];

describe("A pattern with Unicode classes", () => {
  for (const name of ["L", "Lu", "Ll", "Lt", "Lo", "N", "S"]) {
    it(`matches what the plain pattern does for \\p{${name}}, inside a class and outside`, () => {
      for (const source of [`^\\p{${name}}$`, `^[\\p{${name}}\\]_]$`, `^[^\\p{${name}}:]$`, `^\\[?\\p{${name}}\\]?$`]) {
        const [quick, plain] = [new UnicodePattern(source), new RegExp(source, "u")];
        expect(CHARACTERS.filter((each) => quick.test(each))).to.eql(CHARACTERS.filter((each) => plain.test(each)));
      }
    });
  }
});
