import { setTimeout as sleep } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { ServerProcess } from "../../scripts/lib/server-process.ts";
import { workspace } from "../project/workspace.js";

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

/** A temporary folder that also knows the URIs of its files. */
export function editorFolder(files) {
  const folder = workspace(files);
  return { ...folder, uri: (file) => pathToFileURL(folder.at(file)).href };
}

/** A client that records what the real server tells it. */
export class Editor extends ServerProcess {
  published = [];
  popUps = [];

  constructor(folder, args) {
    super(args, { ...process.env, XDG_CONFIG_HOME: folder.at("no-user-config") });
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
    context.folder = editorFolder();
    context.editor = new Editor(context.folder);
    context.initialized = await context.editor.initialize(params(context.folder));
  });
  beforeEach(() => (context.editor.popUps.length = 0));
  after(() => context.editor.stop());
  return context;
}
