import { expect } from "chai";
import { casesIn, childrenOf, errorOf, parse } from "./support.js";

function expectNested(node) {
  for (const child of childrenOf(node)) {
    expect(child.start, `start of ${child.kind}`).to.be.within(node.start, child.end);
    expect(child.end, `end of ${child.kind}`).to.be.at.most(node.end);
    expectNested(child);
  }
}

describe("text that GHC's parser accepts", () => {
  for (const { line, text } of casesIn("accepted.txt")) {
    it(line, () => expectNested({ ...parse(text), start: 0, end: text.length }));
  }
});

// Each line is the text with « where the mistake is, then `=>` and a part of the message.
describe("text that GHC's parser rejects", () => {
  for (const { line, text } of casesIn("refused.txt")) {
    it(line, () => {
      const split = text.lastIndexOf(" => ");
      const error = errorOf(text.slice(0, split).replace("«", ""));
      expect(error).to.include({ kind: "syntax", offset: text.indexOf("«") });
      expect(error.message).to.contain(text.slice(split + " => ".length));
    });
  }
});
