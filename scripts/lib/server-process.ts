import { spawn, type ChildProcessWithoutNullStreams } from "node:child_process";
import { once } from "node:events";
import {
  createMessageConnection,
  StreamMessageReader,
  StreamMessageWriter,
  type InitializeParams,
  type InitializeResult,
  type MessageConnection,
  type TextEdit,
  type CancellationToken,
  type Range,
} from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { SERVER } from "./product";

/** The built language server as a child process, spoken to as an editor would. For the benchmark and the tests. */
export class ServerProcess {
  readonly child: ChildProcessWithoutNullStreams;
  readonly connection: MessageConnection;
  readonly exited: Promise<unknown[]>;
  private readonly documents = new Map<string, TextDocument>();

  constructor(args: readonly string[] = ["--stdio"], env = process.env, command = SERVER) {
    const [program, ...words] = command;
    this.child = spawn(program, [...words, ...args], { env });
    this.exited = once(this.child, "exit");
    this.child.stderr.on("data", (chunk: Buffer) => process.stderr.write(chunk));
    this.connection = createMessageConnection(
      new StreamMessageReader(this.child.stdout),
      new StreamMessageWriter(this.child.stdin),
    );
    this.connection.listen();
    void this.exited.then(() => this.connection.dispose());
  }

  async initialize(params: Partial<InitializeParams> = {}): Promise<InitializeResult> {
    const defaults = { processId: process.pid, rootUri: null, capabilities: {} };
    const result = await this.connection.sendRequest<InitializeResult>("initialize", { ...defaults, ...params });
    await this.connection.sendNotification("initialized", {});
    return result;
  }

  open(uri: string, text: string, languageId = "haskell"): Promise<void> {
    this.documents.set(uri, TextDocument.create(uri, languageId, 1, text));
    return this.connection.sendNotification("textDocument/didOpen", {
      textDocument: { uri, languageId, version: 1, text },
    });
  }

  close(uri: string): Promise<void> {
    this.documents.delete(uri);
    return this.connection.sendNotification("textDocument/didClose", { textDocument: { uri } });
  }

  document(uri: string): TextDocument {
    const document = this.documents.get(uri);
    if (!document) throw new Error(`${uri} is not open`);
    return document;
  }

  /** Applies edits, given in the order of the text, and tells the server of each. */
  edit(uri: string, edits: readonly TextEdit[]): Promise<void> {
    const document = this.document(uri);
    const version = document.version + 1;
    const contentChanges = edits.map(({ range, newText }) => ({ range, text: newText })).reverse();
    const text = TextDocument.applyEdits(document, [...edits]);
    this.documents.set(uri, TextDocument.create(uri, document.languageId, version, text));
    return this.connection.sendNotification("textDocument/didChange", {
      textDocument: { uri, version },
      contentChanges,
    });
  }

  /** Asks for the whole document, a range, or several ranges. */
  format(
    uri: string,
    params: { range?: Range; ranges?: Range[]; options?: object } = {},
    token?: CancellationToken,
  ): Promise<TextEdit[] | null> {
    const method = params.ranges ? "rangesFormatting" : params.range ? "rangeFormatting" : "formatting";
    const all = { textDocument: { uri }, options: { tabSize: 4, insertSpaces: true }, ...params };
    return this.connection.sendRequest(`textDocument/${method}`, all, ...(token ? [token] : []));
  }

  async stop(): Promise<void> {
    await this.connection.sendRequest("shutdown");
    await this.connection.sendNotification("exit");
    await this.exited;
  }
}
