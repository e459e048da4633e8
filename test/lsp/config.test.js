import { expect } from "chai";
import fs from "node:fs";
import { until, useEditor } from "./support.js";

const BLOCK = "main = do\n b\n c\n";
const indented = (spaces) => BLOCK.replaceAll("\n ", `\n${" ".repeat(spaces)}`);

describe("the language server and the project's files", () => {
  const context = useEditor((folder) => ({
    capabilities: { workspace: { workspaceFolders: true } },
    workspaceFolders: ["first", "second"].map((name) => ({ name, uri: folder.uri(name) })),
  }));
  let editor, folder;
  before(() => {
    ({ editor, folder } = context);
    folder.write("first/fourmolu.yaml", "indentation: 3\n");
    folder.write("second/fourmolu.yaml", "indentation: 5\n");
  });

  it("uses each folder's own config, whatever the tab size", async () => {
    const options = { tabSize: 8, insertSpaces: false };
    expect(await editor.formatted(folder.uri("first/src/Ä b.hs"), BLOCK, { options })).to.equal(indented(3));
    expect(await editor.formatted(folder.uri("second/A.hs"), BLOCK, { options })).to.equal(indented(5));
    expect(await editor.formatted(folder.uri("outside/A.hs"), BLOCK, { options })).to.equal(indented(4));
  });

  it("gives an untitled document the config of the first folder", async () => {
    expect(await editor.formatted("untitled:Untitled-1", BLOCK)).to.equal(indented(3));
    const event = { added: [], removed: [{ name: "first", uri: folder.uri("first") }] };
    await editor.connection.sendNotification("workspace/didChangeWorkspaceFolders", { event });
    expect(await editor.formatted("untitled:Untitled-1", BLOCK)).to.equal(indented(5));
  });

  it("sees a config appear, change and go, with no file watching", async () => {
    const uri = folder.uri("changing/A.hs");
    await editor.open(uri, BLOCK);
    expect(await editor.save(uri)).to.equal(indented(4));
    folder.write("changing/.ormolu", "");
    expect(await editor.save(uri)).to.equal(indented(2));
    folder.write("changing/fourmolu.yaml", "indentation: 6\n");
    expect(await editor.save(uri)).to.equal(indented(6));
    folder.write("changing/fourmolu.yaml", "indentation: 7\n");
    expect(await editor.save(uri)).to.equal(indented(7));
    fs.rmSync(folder.at("changing"), { recursive: true });
    expect(await editor.save(uri)).to.equal(indented(4));
  });

  it("sees a .cabal file change", async () => {
    const cabal = "cabal-version: 2.4\nname: p\nversion: 1\nlibrary\n  exposed-modules: A\n";
    const uri = folder.uri("package/A.hs");
    folder.write("package/p.cabal", `${cabal}  default-extensions: OverloadedRecordDot\n`);
    await editor.open(uri, "a=b.c\n");
    expect(await editor.save(uri)).to.equal("a = b.c\n");
    folder.write("package/p.cabal", cabal);
    expect(await editor.save(uri)).to.equal("a = b . c\n");
  });

  it("reports a bad config once, on that file, and formats nothing until it is mended", async () => {
    const config = folder.uri("bad/fourmolu.yaml");
    const uris = [folder.uri("bad/A.hs"), folder.uri("bad/B.hs")];
    folder.write("bad/fourmolu.yaml", "indentation: 2\ncomma-style: sideways\n");
    for (const uri of uris) await editor.open(uri, BLOCK);
    for (const uri of [...uris, ...uris]) expect(await editor.format(uri)).to.equal(null);
    expect(editor.reportsOn(config)).to.have.length(1);
    const [{ message, severity, range }] = editor.diagnostics(config);
    expect([severity, range.start.line]).to.deep.equal([1, 1]);
    expect(message).to.include("comma-style");
    expect([...editor.popUps, ...uris.flatMap((uri) => editor.reportsOn(uri))]).to.deep.equal([]);
    const status = await editor.connection.sendRequest("treemolu/status", { uri: uris[0] });
    expect(status).to.deep.equal({ ok: false, configFile: folder.at("bad/fourmolu.yaml"), message });

    folder.write("bad/fourmolu.yaml", "indentation: 2\n");
    expect(await editor.save(uris[0])).to.equal(indented(2));
    expect(editor.diagnostics(config)).to.deep.equal([]);
  });

  it("warns of an unknown key and formats, and follows a client that does watch files", async () => {
    const config = folder.uri("typo/fourmolu.yaml");
    folder.write("typo/fourmolu.yaml", "indentaton: 2\n");
    await editor.open(folder.uri("typo/A.hs"), BLOCK);
    expect(await editor.save(folder.uri("typo/A.hs"))).to.equal(indented(4));
    expect(editor.diagnostics(config).map(({ severity }) => severity)).to.deep.equal([2]);
    fs.rmSync(folder.at("typo/fourmolu.yaml"), { recursive: true });
    await editor.connection.sendNotification("workspace/didChangeWatchedFiles", {
      changes: [{ uri: config, type: 3 }],
    });
    await until("the warning to clear", () => editor.diagnostics(config).length === 0);
  });
});

describe("the language server and the editor's settings", () => {
  const context = useEditor(() => ({
    capabilities: { workspace: { configuration: true } },
    initializationOptions: { style: { indentation: 7 } },
  }));
  let editor, folder;
  /** What the client answers for a document. */
  let answer = () => null;
  before(() => {
    ({ editor, folder } = context);
    folder.write("project/fourmolu.yaml", "comma-style: trailing\n");
    folder.write("pinned/fourmolu.yaml", "fourmolu-version: 0.20\n");
    editor.connection.onRequest("workspace/configuration", ({ items }) =>
      items.map(({ scopeUri }) => answer(scopeUri)),
    );
  });

  function configure(settingsFor, settings = null) {
    answer = settingsFor;
    return editor.connection.sendNotification("workspace/didChangeConfiguration", { settings });
  }

  it("falls back on what the client sent, if it has no answer", async () => {
    expect(await editor.formatted(folder.uri("A.hs"), BLOCK)).to.equal(indented(7));
    await configure(() => null, { treemolu: { style: { indentation: 6 } } });
    expect(await editor.formatted(folder.uri("A.hs"), BLOCK)).to.equal(indented(6));
  });

  it("takes the style for each document, but only where there is no config", async () => {
    await configure((uri) => ({ style: { indentation: uri.endsWith("A.hs") ? 2 : 3 } }));
    expect(await editor.formatted(folder.uri("A.hs"), BLOCK)).to.equal(indented(2));
    expect(await editor.formatted("untitled:Untitled-1", BLOCK)).to.equal(indented(3));
    expect(await editor.formatted(folder.uri("project/A.hs"), BLOCK)).to.equal(indented(4));
  });

  it("takes the line width, also where there is a config", async () => {
    await configure(() => ({ lineWidth: 20 }));
    const formatted = await editor.formatted(folder.uri("project/A.hs"), "total = add first other\n");
    expect(formatted).to.equal("total =\n    add first other\n");
  });

  it("takes `cppBranches`, also where there is a config", async () => {
    await configure(() => ({ cppBranches: "format" }));
    const text = "{-# LANGUAGE CPP #-}\n\n#if A\na  = 1\n#endif\n";
    expect(await editor.formatted(folder.uri("project/A.hs"), text)).to.equal(text.replace("  ", " "));
  });

  it("takes the Fourmolu version unless the config names one", async () => {
    await configure(() => ({ fourmoluVersion: "0.18", style: [] }));
    const status = (file) => editor.connection.sendRequest("treemolu/status", { uri: folder.uri(file) });
    expect(await status("A.hs")).to.deep.equal({ ok: true, configFile: null, fourmoluVersion: "0.18" });
    expect(await status("project/A.hs")).to.include({ fourmoluVersion: "0.18" });
    expect(await status("pinned/A.hs")).to.include({
      fourmoluVersion: "0.20",
      configFile: folder.at("pinned/fourmolu.yaml"),
    });
  });

  it("leaves a file in mid-edit alone once that is turned off", async () => {
    const uri = folder.uri("Broken.hs");
    await editor.open(uri, "a=1\n\nb = )\n");
    expect(await editor.format(uri)).to.not.deep.equal([]);
    await configure(() => ({ formatMidEdit: false }));
    expect(await editor.format(uri)).to.deep.equal([]);
    expect(editor.diagnostics(uri)[0].range.start.line).to.equal(2);
  });

  for (const [key, value] of Object.entries({
    fourmoluVersion: "0.1",
    lineWidth: 0,
    formatMidEdit: "no",
    style: { indentation: "x" },
  })) {
    it(`names a bad ${key} once, and formats nothing`, async () => {
      await configure(() => ({ [key]: value }));
      for (const file of ["A.hs", "B.hs"]) expect(await editor.formatted(folder.uri(file), BLOCK)).to.equal(BLOCK);
      expect(editor.popUps).to.have.length(1);
      expect(editor.popUps[0]).to.include(`treemolu.${key}: `);
    });
  }
});
