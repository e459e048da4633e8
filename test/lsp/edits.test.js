import { expect } from "chai";
import fc from "fast-check";
import { TextDocument } from "vscode-languageserver-textdocument";
import { minimalEdits } from "../../server/src/lsp/edits/minimal-edits.ts";
import { LineIndex } from "../../shared/src/source/line-index.ts";
import { range } from "./support.js";

const documentOf = (text) => TextDocument.create("untitled:1", "haskell", 1, text);
const editsFor = (before, after, lineEnd = "\n") => minimalEdits(new LineIndex(before), after, lineEnd);

describe("minimal edits", () => {
  it("touch only the white space that changes", () => {
    expect(editsFor("a   = b\nc = do\n  d\n", "a = b\n\nc = do\n    d\n")).to.deep.equal([
      { range: range(0, 2, 0, 4), newText: "" },
      { range: range(1, 0, 1, 0), newText: "\n" },
      { range: range(2, 2, 2, 2), newText: "  " },
    ]);
  });

  it("leave alone the lines that another line moves past", () => {
    expect(editsFor("import Z\nimport A\nimport B\n", "import A\nimport B\nimport Z\n")).to.deep.equal([
      { range: range(0, 0, 1, 0), newText: "" },
      { range: range(3, 0, 3, 0), newText: "import Z\n" },
    ]);
  });

  it("stay small when every one of 20,000 lines changes", () => {
    const before = "  check :: Eq a=>a -> Bool\n".repeat(20_000);
    const after = "    check :: (Eq a) => a -> Bool\n".repeat(20_000);
    const edits = editsFor(before, after);
    expect(TextDocument.applyEdits(documentOf(before), edits)).to.equal(after);
    expect(edits.filter(({ range }) => range.start.line !== range.end.line)).to.deep.equal([]);
    expect(Math.max(...edits.map(({ newText }) => newText.length))).to.be.below(15);
  });

  it("give the new text for any two texts, and never split a character or a line end", () => {
    // The astral characters share a high or a low surrogate.
    const unit = fc.constantFrom(" ", "\n", "\t", "a", "(", "identifier", "\u{1F333}", "\u{1F332}", "\u{1F733}");
    const pieces = fc.array(
      fc.oneof(
        unit.map((same) => [same, same]),
        fc.tuple(unit, unit),
        fc.tuple(unit, fc.constant("")),
        fc.tuple(fc.constant(""), unit),
      ),
      { size: "large" },
    );
    const property = fc.property(pieces, fc.constantFrom("\n", "\r\n"), (pairs, lineEnd) => {
      const [before, after] = [0, 1].map((side) => pairs.map((pair) => pair[side]).join(""));
      const edits = editsFor(before, after, lineEnd);
      const real = documentOf(before.replaceAll("\n", lineEnd));
      expect(TextDocument.applyEdits(real, edits)).to.equal(after.replaceAll("\n", lineEnd));
      expect(edits.filter((edit) => !edit.newText.isWellFormed() || !real.getText(edit.range).isWellFormed())).to.eql(
        [],
      );
    });
    fc.assert(property, { seed: 1, numRuns: 1000 });
  });
});
