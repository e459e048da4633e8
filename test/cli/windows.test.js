import { expect } from "chai";
import fs from "node:fs";
import { Editor, editorFolder } from "../lsp/support.js";
import { MESSY, project, TIDY } from "./command.js";

const BLOCK = "f = do\r\n a\r\n b\r\n";

(process.platform === "win32" ? describe : describe.skip)("on Windows", () => {
  it("the command takes backslashes and a drive letter in either case, and replaces a file that has CRLF", () => {
    const files = { "p/fourmolu.yaml": "indentation: 2\r\n", "p/src/A.hs": BLOCK, "p/src/B.hs": MESSY };
    const { run, at, read } = project(files);
    expect(run(["-qi", ".\\p\\src\\A.hs", at("p/src").replace(/^\w/, (drive) => drive.toLowerCase())]).status).to.equal(
      0,
    );
    expect([read("p/src/A.hs"), read("p/src/B.hs")]).to.eql(["f = do\n  a\n  b\n", TIDY]);
    expect(fs.readdirSync(at("p/src"))).to.eql(["A.hs", "B.hs"]);
  });

  it("the command takes a folder as PowerShell completes it, and a file once however it is spelt", () => {
    const { run } = project({ "src/A.hs": MESSY });
    expect(run(["-m", "check", ".\\src\\"]).stderr).to.match(/^src\\A\.hs\r?\n/);
    expect(run([".\\src\\", "src", "src/", "src/A.hs", "src\\.\\A.hs"])).to.include({ status: 0, stdout: TIDY });
  });

  it("the command replaces a file that another program has open", () => {
    const { run, at, read } = project({ "A.hs": MESSY });
    const held = fs.openSync(at("A.hs"), "r");
    const { status } = run("-i A.hs");
    fs.closeSync(held);
    expect([status, read("A.hs")]).to.eql([0, TIDY]);
  });

  it("the server takes each editor's spelling of a drive, and keeps CRLF", async () => {
    const folder = editorFolder({ "fourmolu.yaml": "indentation: 2\n" });
    const editor = new Editor(folder);
    await editor.initialize();
    const plain = folder.uri("A.hs");
    const escaped = plain.replace(/(?<=\/)(\w):/, (_, drive) => `${drive.toLowerCase()}%3A`);
    const unsaved = [escaped.replace("file://", "untitled:"), `untitled:${encodeURIComponent(folder.at("A.hs"))}`];
    const results = [];
    for (const uri of [plain, escaped, ...unsaved]) results.push(await editor.formatted(uri, BLOCK));
    await editor.stop();
    expect(results).to.eql(Array(4).fill("f = do\r\n  a\r\n  b\r\n"));
  });
});
