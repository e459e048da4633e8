import { expect } from "chai";
import { CancellationTokenSource, ErrorCodes, LSPErrorCodes } from "vscode-languageserver/node";
import { Editor, editorFolder, until } from "./support.js";

const BLOCK = "main = do\n b\n c\n";
const indented = (spaces) => BLOCK.replaceAll("\n ", `\n${" ".repeat(spaces)}`);
const errorCodeOf = (reply) => reply.then(expect.fail, (error) => error.code);
const ASKS = { workspace: { configuration: true } };

describe("the language server and the protocol", () => {
  let editor, folder;
  beforeEach(() => (editor = new Editor((folder = editorFolder()))));
  afterEach(() => {
    editor.child.kill();
    return editor.exited;
  });
  const configure = (settings) => editor.connection.sendNotification("workspace/didChangeConfiguration", { settings });

  it("refuses requests out of turn, and gives up the open ones at shutdown without blaming their files", async () => {
    const uris = [folder.uri("A.hs"), folder.uri("B.hs")];
    expect(await errorCodeOf(editor.format(uris[0]))).to.equal(ErrorCodes.ServerNotInitialized);
    await editor.initialize();
    expect(await errorCodeOf(editor.initialize())).to.equal(ErrorCodes.InvalidRequest);

    for (const uri of uris) await editor.open(uri, "a=[f x|x<-y]\n".repeat(100_000));
    const codes = [];
    for (const uri of uris) void errorCodeOf(editor.format(uri)).then((code) => codes.push(code));
    await editor.connection.sendRequest("shutdown");
    expect(await errorCodeOf(editor.format(uris[0]))).to.equal(ErrorCodes.InvalidRequest);
    expect(codes).to.eql([LSPErrorCodes.RequestCancelled, LSPErrorCodes.RequestCancelled]);
    expect(editor.published).to.eql([]);
    await editor.connection.sendNotification("exit");
    expect(await editor.exited).to.eql([0, null]);
  });

  it("answers a cancelled request that waits for settings, and asks again for the next", async () => {
    let asked = 0;
    editor.connection.onRequest("workspace/configuration", () => (++asked === 1 ? new Promise(() => {}) : [null]));
    await editor.initialize({ capabilities: ASKS });
    await editor.open(folder.uri("A.hs"), BLOCK);
    const source = new CancellationTokenSource();
    const code = errorCodeOf(editor.format(folder.uri("A.hs"), {}, source.token));
    await until("the question", () => asked > 0);
    source.cancel();
    expect(await code).to.equal(LSPErrorCodes.RequestCancelled);
    expect(await editor.save(folder.uri("A.hs"))).to.equal(indented(4));
  });

  it("keeps its settings when the client says nothing about Treemolu, and repeats a complaint after a change", async () => {
    let answer;
    editor.connection.onRequest("workspace/configuration", () => [answer]);
    await editor.initialize({ capabilities: ASKS, initializationOptions: { style: { indentation: 2 } } });
    const save = () => editor.formatted(folder.uri("A.hs"), BLOCK);
    for (answer of [{}, [], null]) {
      await configure({ haskell: { formattingProvider: "none" } });
      expect(await save()).to.equal(indented(2));
    }
    await configure({ treemolu: {} });
    expect(await save()).to.equal(indented(4));

    for (const fourmoluVersion of ["none", "0.20", "none"]) {
      await configure({ fourmoluVersion });
      await save();
    }
    expect(editor.popUps).to.have.length(2);
  });

  it("asks a client that can watch files to watch the settings files", async () => {
    const registered = [];
    editor.connection.onRequest(
      "client/registerCapability",
      ({ registrations }) => void registered.push(...registrations),
    );
    await editor.initialize({ capabilities: { workspace: { didChangeWatchedFiles: { dynamicRegistration: true } } } });
    const { method, registerOptions } = await until("the registration", () => registered[0]);
    expect(method).to.equal("workspace/didChangeWatchedFiles");
    expect(registerOptions.watchers.map(({ globPattern }) => globPattern)).to.have.members(
      ["fourmolu.yaml", ".ormolu", "*.cabal", "package.yaml"].map((name) => `**/${name}`),
    );
  });

  it("formats an unsaved document by its path, and a nameless one as in the first folder", async () => {
    folder.write("one/fourmolu.yaml", "indentation: 2\n");
    folder.write("two ä/fourmolu.yaml", "indentation: 8\n");
    await editor.initialize({ workspaceFolders: ["one", "two ä"].map((name) => ({ name, uri: folder.uri(name) })) });
    const unsaved = folder.uri("two ä/New.hs").replace("file://", "untitled:");
    expect(await editor.formatted(unsaved, BLOCK)).to.equal(indented(8));
    for (const uri of ["file://", "file:///", "untitled:Untitled-1"]) {
      expect(await editor.formatted(uri, BLOCK), uri).to.equal(indented(2));
    }
  });
});
