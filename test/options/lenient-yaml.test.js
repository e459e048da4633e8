import { expect } from "chai";
import { readYaml } from "../../shared/src/options/yaml.ts";

describe("YAML that libyaml takes", () => {
  const forms = [
    ["a: [\nx,\nz\n]\nb: 1", { a: ["x", "z"], b: 1 }],
    ["a:\n  b: [\n  x, # ]\n'y]'\n  ]\n  c: {\nd: [1,\n2]}", { a: { b: ["x", "y]"], c: { d: [1, 2] } } }],
    ['a: "one\ntwo\n\nthree"\nb: 1', { a: "one two\nthree", b: 1 }],
    ["- a: 'it''s\nso'\n  b: it's [\n- [\nx]", [{ a: "it's so", b: "it's [" }, ["x"]]],
    ["a: |\n  [ text\nb: [\nx]", { a: "[ text\n", b: ["x"] }],
    ['a: []# c\nb: "x"# c\nc: |# c\n  y', { a: [], b: "x", c: "y\n" }],
  ];
  for (const [text, value] of forms) {
    it(`reads ${JSON.stringify(text)}`, () => expect(readYaml(text).value).to.eql(value));
  }

  it("places a message where the item was written", () => {
    expect(readYaml("a: [\nx, y]").noticeAt(["a", 1], "")).to.include({ line: 2, column: 4 });
  });

  it("still refuses a bracket or quote that is never closed", () => {
    for (const text of ["a: [\nx\nb: 1", 'a: "x\nb: 1'])
      expect(readYaml(text).error.message).to.include("invalid YAML");
  });
});
