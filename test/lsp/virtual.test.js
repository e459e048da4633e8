import { expect } from "chai";
import { cabal } from "../project/workspace.js";
import { until, useEditor } from "./support.js";

const ROOT = "vscode-vfs://github%2B7b/owner/my%20repo";
const SOURCE = "a=r.x\nb = do\n c\n d\n";

describe("the language server in a virtual workspace", () => {
  const context = useEditor(() => ({
    initializationOptions: { editorFiles: true },
    workspaceFolders: [{ name: "repo", uri: ROOT }],
  }));
  let editor, files;
  const nameOf = (uri) => `${uri}/`.startsWith(`${ROOT}/`) && decodeURIComponent(uri.slice(ROOT.length + 1));

  before(() => {
    ({ editor } = context);
    editor.connection.onRequest("treemolu/readDirectory", ({ uri }) => {
      if (nameOf(uri) === false) return null;
      const prefix = nameOf(uri).replace(/.$/, "$&/");
      const below = Object.keys(files).filter((name) => name.startsWith(prefix));
      return below
        .map((name) => name.slice(prefix.length).split("/"))
        .map(([name, more]) => [name, more ? "directory" : "file"]);
    });
    editor.connection.onRequest("treemolu/readFile", ({ uri }) => {
      const content = files[nameOf(uri)];
      if (content instanceof Error) throw content;
      return content === undefined ? null : [...Buffer.from(content)];
    });
  });

  beforeEach(() => {
    files = {
      "fourmolu.yaml": "indentation: 3\nexclude: [vendor]\n",
      "ä/p.cabal": cabal(
        "library\n  hs-source-dirs: src\n  exposed-modules: A\n  default-extensions: OverloadedRecordDot",
      ),
    };
  });

  it("reads the config and the package through the editor, afresh for each request", async () => {
    const uri = `${ROOT}/%C3%A4/src/A.hs`;
    expect(await editor.formatted(uri, SOURCE)).to.equal("a = r.x\nb = do\n   c\n   d\n");
    expect(await editor.formatted("untitled:Untitled-1", SOURCE)).to.equal("a = r . x\nb = do\n   c\n   d\n");
    files["vendor/fourmolu.yaml"] = "";
    expect(await editor.formatted(`${ROOT}/vendor/A.hs`, SOURCE)).to.equal(SOURCE);
    files["ä/.ormolu"] = "";
    delete files["fourmolu.yaml"];
    expect(await editor.formatted(uri, SOURCE)).to.equal("a = r.x\n\nb = do\n  c\n  d\n");
    const status = await editor.connection.sendRequest("treemolu/status", { uri });
    expect(status).to.include({ ok: true, configFile: `${ROOT}/%C3%A4/.ormolu` });
  });

  it("follows the includes of a package.yaml", async () => {
    files["h/package.yaml"] = "default-extensions: !include more.yaml\nlibrary:\n  source-dirs: .\n";
    files["h/more.yaml"] = "[OverloadedRecordDot]\n";
    await editor.open(`${ROOT}/h/A.hs`, "a=r.x\n");
    expect(await editor.save(`${ROOT}/h/A.hs`)).to.equal("a = r.x\n");
    expect(editor.diagnostics(`${ROOT}/h/package.yaml`)).to.eql([]);
    await editor.close(`${ROOT}/h/A.hs`);
  });

  it("marks a bad config at its URI until it is mended", async () => {
    files["fourmolu.yaml"] = "indentation: x\n";
    await editor.open(`${ROOT}/B.hs`, SOURCE);
    expect(await editor.format(`${ROOT}/B.hs`)).to.equal(null);
    expect(editor.diagnostics(`${ROOT}/fourmolu.yaml`)[0].message).to.include("indentation");
    files["fourmolu.yaml"] = "";
    await editor.connection.sendNotification("workspace/didChangeWatchedFiles", { changes: [] });
    await until("the error to clear", () => editor.diagnostics(`${ROOT}/fourmolu.yaml`).length === 0);
    await editor.close(`${ROOT}/B.hs`);
  });

  it("formats nothing while the editor cannot read a settings file", async () => {
    files["ä/p.cabal"] = new Error("offline");
    const uri = `${ROOT}/%C3%A4/src/A.hs`;
    await editor.open(uri, SOURCE);
    expect(await editor.format(uri)).to.equal(null);
    expect(editor.diagnostics(uri)[0].message).to.include("offline");
  });
});
