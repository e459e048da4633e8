import { expect } from "chai";
import fs from "node:fs";
import { format } from "../format/support.js";

describe("the page on line width", () => {
  it("shows what the formatter does", () => {
    const page = fs.readFileSync(new URL("../../docs/line-width.md", import.meta.url), "utf8");
    const [before, after] = [...page.matchAll(/```haskell\n([^`]*)```/g)].map(([, code]) => code);
    expect(format(before)).to.equal(before);
    expect(format(before, { options: { "line-width": 60 } })).to.equal(after);
  });
});
