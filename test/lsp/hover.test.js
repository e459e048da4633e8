import { expect } from "chai";
import { CART, SHOP } from "../fixity/shop.js";
import { range, until, useEditor } from "./support.js";

const hoverAt = (editor, uri, line, character) =>
  editor.connection.sendRequest("textDocument/hover", { textDocument: { uri }, position: { line, character } });

describe("the hover on operators", () => {
  describe("when it is set at the start", () => {
    const context = useEditor(() => ({
      initializationOptions: { treemolu: { operatorHover: true } },
      capabilities: { textDocument: { hover: { contentFormat: ["markdown"] } } },
    }));
    before(() => Object.entries(SHOP).forEach(([name, text]) => context.folder.write(name, text)));

    async function hover(text, line, character) {
      const uri = context.folder.uri("src/Shop/Cart.hs");
      await context.editor.open(uri, text);
      return hoverAt(context.editor, uri, line, character);
    }

    it("is offered", () => expect(context.initialized.capabilities.hoverProvider).to.equal(true));

    it("gives the fixity and its source, even with CRLF and a syntax error", async () => {
      expect(await hover("x = (\r\ny = '😀' Prelude.<$> b\r\n", 1, 18)).to.deep.equal({
        contents: { kind: "markdown", value: "For layout, `Prelude.<$>` is infixl 4, from Prelude (base)." },
        range: range(1, 9, 1, 20),
      });
    });

    it("says nothing beside an operator, in a comment or on the dot of a forall", async () => {
      const text = "f :: forall a. a -- x + y\n";
      for (const character of [0, 13, 22]) expect(await hover(text, 0, character)).to.equal(null);
    });

    it("gives the line for an operator that the project declares, as it is on the disk now", async () => {
      expect((await hover(CART, 5, 21)).contents.value).to.include("```yaml\nfixities:\n  - 'infixr 5 #>'\n```");
      context.folder.write("src/Shop/Doc.hs", "module Shop.Doc where\ninfix 2 #>\n");
      expect((await hover(CART, 5, 21)).contents.value).to.include("'infix 2 #>'");
    });

    it("prefers a declaration in the unsaved text", async () => {
      expect((await hover(`${CART}infixl 1 #>\n`, 5, 21)).contents.value).to.include("'infixl 1 #>'");
    });

    it("gives the line for an operator that a prelude re-exports", async () => {
      expect((await hover(CART, 5, 13)).contents.value).to.include("- module Shop.Prelude exports Data.Function\n");
    });
  });

  describe("by default", () => {
    const context = useEditor();

    it("is neither offered nor answered", async () => {
      expect(context.initialized.capabilities).not.to.have.property("hoverProvider");
      await context.editor.open(context.folder.uri("A.hs"), "x = a + b\n");
      expect(await hoverAt(context.editor, context.folder.uri("A.hs"), 0, 6)).to.equal(null);
    });
  });

  describe("in a client that has no other server for Haskell", () => {
    const context = useEditor(() => ({
      initializationOptions: { onlyHaskellServer: true },
      capabilities: { textDocument: { hover: { dynamicRegistration: true } } },
    }));

    it("is registered, and withdrawn when the setting says so", async () => {
      const { editor, folder } = context;
      const events = [];
      editor.connection.onRequest("client/registerCapability", ({ registrations: [{ method }] }) => {
        events.push(`+${method}`);
      });
      editor.connection.onRequest("client/unregisterCapability", ({ unregisterations: [{ method }] }) => {
        events.push(`-${method}`);
      });
      await editor.open(folder.uri("A.hs"), "x = a `div` b\n");
      await until("the registration", () => events.length === 1);
      const { contents } = await hoverAt(editor, folder.uri("A.hs"), 0, 6);
      expect(contents).to.deep.equal({
        kind: "plaintext",
        value: "For layout, `div` is infixl 7, from Prelude (base).",
      });

      const settings = { treemolu: { operatorHover: false } };
      await editor.connection.sendNotification("workspace/didChangeConfiguration", { settings });
      await until("the withdrawal", () => events.length === 2);
      expect(events).to.deep.equal(["+textDocument/hover", "-textDocument/hover"]);
    });
  });
});
