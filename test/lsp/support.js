import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { ServerProcess } from "../../scripts/lib/server-process.ts";

/** Polls until the probe gives something truthy. The limit only turns a hang into a failure. */
export async function until(what, probe, limitMs = 60_000) {
  for (const end = Date.now() + limitMs; Date.now() < end; await sleep(20)) {
    const value = await probe();
    if (value) return value;
  }
  throw new Error(`Gave up waiting for ${what}`);
}

export const range = (startLine, startCharacter, endLine, endCharacter) => ({
  start: { line: startLine, character: startCharacter },
  end: { line: endLine, character: endCharacter },
});

/** A temporary folder. */
export class Folder {
  root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "treemolu-")));

  constructor(files = {}) {
    for (const [file, text] of Object.entries(files)) this.write(file, text);
  }

  path(file) {
    return path.join(this.root, file);
  }

  uri(file) {
    return pathToFileURL(this.path(file)).href;
  }

  read(file) {
    return fs.readFileSync(this.path(file), "utf8");
  }

  write(file, text) {
    fs.mkdirSync(path.dirname(this.path(file)), { recursive: true });
    fs.writeFileSync(this.path(file), text);
  }

  remove(file = "") {
    fs.rmSync(this.path(file), { recursive: true, force: true, maxRetries: 5 });
  }
}

/** A client that records what the real server tells it. */
export class Editor extends ServerProcess {
  published = [];
  popUps = [];

  constructor(folder, args) {
    super(args, { ...process.env, XDG_CONFIG_HOME: folder.path("no-user-config") });
    this.connection.onNotification("textDocument/publishDiagnostics", (params) => this.published.push(params));
    this.connection.onNotification("window/showMessage", ({ message }) => this.popUps.push(message));
    this.connection.onRequest("window/showMessageRequest", ({ message }) => void this.popUps.push(message));
  }

  reportsOn(uri) {
    return this.published.filter((params) => params.uri === uri).map((params) => params.diagnostics);
  }

  diagnostics(uri) {
    return this.reportsOn(uri).at(-1) ?? [];
  }

  /** Formats an open document, applies the edits and gives the text. */
  async save(uri, params) {
    const edits = await this.format(uri, params);
    if (edits?.length) await this.edit(uri, edits);
    return this.document(uri).getText();
  }

  /** Opens, saves and closes. */
  async formatted(uri, text, params) {
    await this.open(uri, text);
    const result = await this.save(uri, params);
    await this.close(uri);
    return result;
  }
}

/** One server and one folder for the tests of a `describe`. `params` gives those of `initialize`. */
export function useEditor(params = () => ({})) {
  const context = {};
  before(async () => {
    context.folder = new Folder();
    context.editor = new Editor(context.folder);
    context.initialized = await context.editor.initialize(params(context.folder));
  });
  beforeEach(() => (context.editor.popUps.length = 0));
  after(async () => {
    await context.editor.stop();
    context.folder.remove();
  });
  return context;
}
