import { expect } from "chai";
import { range, until, useEditor } from "./support.js";

describe("the language server's formatting", () => {
  const context = useEditor();
  let editor, uri;
  let count = 0;
  beforeEach(() => {
    editor = context.editor;
    uri = context.folder.uri(`M${count++}.hs`);
  });

  it("is all that it offers", () => {
    const { workspace, ...capabilities } = context.initialized.capabilities;
    expect(workspace).to.have.keys("workspaceFolders");
    expect(capabilities).to.deep.equal({
      textDocumentSync: { openClose: true, change: 2 },
      documentFormattingProvider: true,
      documentRangeFormattingProvider: { rangesSupport: true },
    });
  });

  it("gives small edits in UTF-16 columns, then none", async () => {
    await editor.open(uri, 'a = 1\nb = ("🌳🌳",2)\n');
    const edits = await editor.format(uri);
    expect(edits).to.deep.equal([{ range: range(1, 12, 1, 12), newText: " " }]);
    await editor.edit(uri, edits);
    expect(await editor.format(uri)).to.deep.equal([]);
  });

  it("follows incremental changes", async () => {
    await editor.open(uri, 'a = "🌳"\n');
    await editor.edit(uri, [{ range: range(0, 8, 0, 8), newText: "++b\nb=[]" }]);
    expect(await editor.save(uri)).to.equal('a = "🌳" ++ b\nb = []\n');
  });

  it("keeps CRLF, in new lines and disabled regions too", async () => {
    const lines = (...texts) => texts.join("\r\n") + "\r\n";
    const region = ["", "{- FOURMOLU_DISABLE -}", "b  =  2", "{- FOURMOLU_ENABLE -}"];
    const text = await editor.formatted(uri, lines("module M where", "a=1", ...region));
    expect(text).to.equal(lines("module M where", "", "a = 1", ...region));
  });

  it("refuses a lone carriage return, which editors count differently", async () => {
    await editor.open(uri, "a=1 -- one\rb=2\n");
    expect(await editor.format(uri)).to.deep.equal([]);
    expect(editor.diagnostics(uri)[0].range.start).to.deep.equal({ line: 0, character: 10 });
  });

  it("takes boot files and signatures", async () => {
    const { folder } = context;
    expect(await editor.formatted(folder.uri("M.hs-boot"), "module M where\na::Int\n")).to.equal(
      "module M where\n\na :: Int\n",
    );
    expect(await editor.formatted(folder.uri("M.hsig"), "signature M where\na::Int\n")).to.equal(
      "signature M where\n\na :: Int\n",
    );
  });

  const savedAs = async (uri, languageId, text) => {
    await editor.open(uri, text, languageId);
    const saved = await editor.save(uri);
    await editor.close(uri);
    return saved;
  };

  it("formats Literate Haskell, known by its name or its language id", async () => {
    const documents = [
      [context.folder.uri("M.lhs"), "haskell"],
      ["untitled:1", "literate haskell"],
      ["untitled:2", "lhaskell"],
    ];
    for (const [uri, id] of documents) expect(await savedAs(uri, id, "b=2\n\n> a=1\n")).to.equal("b=2\n\n> a = 1\n");
  });

  it("takes a module for one, even under the language id of a literate file", async () => {
    const text = "{-\n> a=1\n-}\nb=2\n";
    for (const name of ["M.hs", "M.hs-boot"])
      expect(await savedAs(context.folder.uri(name), "haskell-literate", text)).to.equal(text.replace("b=2", "b = 2"));
  });

  it("rewrites no hsc2hs construct, whatever the document is called", async () => {
    const names = [context.folder.uri("M.hsc"), context.folder.uri("M.txt"), "untitled:1", "git:/M.hsc?ref=HEAD"];
    for (const uri of names) {
      for (const id of ["haskell", "Hsc2Hs", "plaintext"]) {
        expect(await savedAs(uri, id, "a=(#const  A)\n")).to.equal("a = (#const  A)\n");
      }
    }
  });

  it("has nothing for a document that is not open", async () => {
    expect(await editor.format(uri)).to.equal(null);
  });

  it("has the stack for deep nesting", async () => {
    const nested = `${"(f ".repeat(490)}x${")".repeat(490)}`;
    expect(await editor.formatted(uri, `a=${nested}\n`)).to.equal(`a = ${nested}\n`);
  });

  describe("of ranges", () => {
    const text = "a=1\n\nb=2\n\nc=do\n  print   1\n  print   2\n";

    it("stops before a line that the selection only reaches the start of", async () => {
      expect(await editor.formatted(uri, text, { range: range(0, 0, 2, 0) })).to.equal(text.replace("a=1", "a = 1"));
    });

    it("takes one statement", async () => {
      expect(await editor.formatted(uri, text, { range: range(5, 3, 5, 4) })).to.equal(text.replace("   1", " 1"));
    });

    it("takes several at once, in any order", async () => {
      const ranges = [range(6, 0, 9, 0), range(0, 1, 0, 1)];
      expect(await editor.formatted(uri, text, { ranges })).to.equal(
        text.replace("a=1", "a = 1").replace("   2", " 2"),
      );
    });

    it("changes nothing for none", async () => {
      expect(await editor.formatted(uri, text, { ranges: [] })).to.equal(text);
    });
  });

  describe("of a file in mid-edit", () => {
    it("marks the broken declaration, formats the rest, and clears the mark when it is mended", async () => {
      await editor.open(uri, "a=1\n\nb  =  '🌳' )\n\nc=3\n");
      expect(await editor.save(uri)).to.equal("a = 1\n\nb  =  '🌳' )\n\nc = 3\n");
      expect(editor.diagnostics(uri)).to.have.length(1);
      expect(editor.diagnostics(uri)[0]).to.deep.include({
        source: "treemolu",
        severity: 1,
        range: range(2, 11, 2, 12),
      });
      await editor.edit(uri, [{ range: range(2, 10, 2, 12), newText: "" }]);
      await until("the diagnostic to clear", () => editor.diagnostics(uri).length === 0);
      expect(editor.popUps).to.deep.equal([]);
    });

    it("touches nothing after an unclosed comment, and clears the mark on close", async () => {
      await editor.open(uri, "a=1\r\n\r\n{- open\r\nb=2\r\n");
      expect(await editor.save(uri)).to.equal("a = 1\r\n\r\n{- open\r\nb=2\r\n");
      expect(editor.diagnostics(uri)[0].range.start).to.deep.equal({ line: 2, character: 0 });
      await editor.close(uri);
      await until("the diagnostic to clear", () => editor.diagnostics(uri).length === 0);
    });
  });

  it("shows the formatter's warnings until the next save", async () => {
    await editor.open(uri, "import A hiding (x)\nimport A hiding (y)\n");
    expect(await editor.save(uri)).to.equal("import A hiding (x, y)\n");
    expect(editor.diagnostics(uri).map(({ severity }) => severity)).to.deep.equal([2]);
    await editor.save(uri);
    expect(editor.diagnostics(uri)).to.deep.equal([]);
  });
});
