import { expect } from "chai";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { CancellationTokenSource, LSPErrorCodes } from "vscode-languageserver/node";
import { SERVER } from "../../scripts/lib/product.ts";
import { Editor, editorFolder, range, useEditor } from "./support.js";

const errorCodeOf = (reply) => reply.then(expect.fail, (error) => error.code);

describe("the language server under strain", () => {
  const context = useEditor();
  /** Many seconds of work. No test waits for it. */
  const HUGE = Array.from({ length: 200_000 }, (_, index) => `a${index}=[f x|x<-[1..${index}],odd x]\n`).join("");

  it("answers other saves while one request runs on, and drops that one when it is cancelled", async () => {
    const { editor, folder } = context;
    const source = new CancellationTokenSource();
    await editor.open(folder.uri("Huge.hs"), HUGE);
    const huge = errorCodeOf(editor.format(folder.uri("Huge.hs"), {}, source.token));
    expect(await editor.formatted(folder.uri("A.hs"), "a=1\n")).to.equal("a = 1\n");
    source.cancel();
    expect(await huge).to.equal(LSPErrorCodes.RequestCancelled);
    expect(await editor.formatted(folder.uri("A.hs"), "a=2\n")).to.equal("a = 2\n");
  });

  it("gives no edits for a version that is gone", async () => {
    const { editor, folder } = context;
    const uri = folder.uri("Stale.hs");
    await editor.open(uri, HUGE);
    const stale = errorCodeOf(editor.format(uri));
    await sleep(100);
    await editor.edit(uri, [{ range: range(0, 0, 200_000, 0), newText: "b=2\n" }]);
    expect(await stale).to.equal(LSPErrorCodes.ContentModified);
    expect(await editor.save(uri)).to.equal("b = 2\n");
  });

  it("goes on after a malformed request, and after input that is nested too deeply", async () => {
    const { editor, folder } = context;
    expect(await errorCodeOf(editor.connection.sendRequest("textDocument/formatting", {}))).to.be.a("number");
    const uri = folder.uri("Deep.hs");
    await editor.open(uri, `a = ${"(".repeat(5000)}1${")".repeat(5000)}\n`);
    expect(await editor.format(uri)).to.deep.equal([]);
    expect(editor.diagnostics(uri)[0].message).to.match(/nest/);
    expect(await editor.formatted(folder.uri("A.hs"), "a=1\n")).to.equal("a = 1\n");
  });
});

describe("the language server's process", () => {
  let folder, editor;
  before(() => (folder = editorFolder()));
  afterEach(() => editor?.child.kill());

  it("starts without --stdio, writes only protocol, and exits 0 when told to", async () => {
    editor = new Editor(folder, []);
    const chunks = [];
    editor.child.stdout.on("data", (chunk) => chunks.push(chunk));
    await editor.initialize();
    expect(await editor.formatted(folder.uri("A.hs"), "a=1\n")).to.equal("a = 1\n");
    await editor.stop();
    expect(editor.child.exitCode).to.equal(0);

    const [before, ...frames] = Buffer.concat(chunks).toString().split("Content-Length: ");
    expect(before).to.equal("");
    for (const [length, body] of frames.map((frame) => frame.split("\r\n\r\n"))) {
      expect(Buffer.byteLength(body)).to.equal(Number(length));
    }
  });

  it("exits when its input closes", async () => {
    editor = new Editor(folder);
    await editor.initialize();
    editor.child.stdin.end();
    expect(await editor.exited).to.deep.equal([1, null]);
  });

  it("exits when its client's process is gone", async () => {
    const client = spawn(process.execPath, ["--version"]);
    await once(client, "exit");
    editor = new Editor(folder);
    await editor.initialize({ processId: client.pid });
    expect(await editor.exited).to.deep.equal([1, null]);
  });

  it("explains itself to a person", () => {
    const run = (flag) => execFileSync(SERVER[0], [...SERVER.slice(1), flag], { encoding: "utf8" });
    expect(run("--help")).to.include("Usage: treemolu-lsp");
    expect(run("--version")).to.match(/^treemolu-lsp \d+\.\d+\.\d+\n$/);
  });
});
