import {
  DidChangeConfigurationNotification,
  TextDocuments,
  TextDocumentSyncKind,
  type Connection,
  type InitializeParams,
  type ServerCapabilities,
} from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { EditorSettings } from "./editor-settings";
import { Formatting } from "./formatting";
import { Notifier } from "./notifier";
import { STATUS_REQUEST } from "./status";
import { Scheduler } from "./threads/scheduler";
import { Workspace } from "./workspace";

/** Formatting only, so that nothing competes with Haskell Language Server. */
const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental },
  documentFormattingProvider: true,
  documentRangeFormattingProvider: { rangesSupport: true },
  workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
};

export function serve(connection: Connection, workerEntry: URL, version: string): void {
  // The formatter loads while the client is still introducing itself.
  const scheduler = new Scheduler(workerEntry);
  connection.onInitialize((params) => {
    route(connection, scheduler, params);
    return { capabilities: CAPABILITIES, serverInfo: { name: "treemolu", version } };
  });
  connection.onShutdown(() => scheduler.stop());
  connection.listen();
}

function route(connection: Connection, scheduler: Scheduler, params: InitializeParams): void {
  const notifier = new Notifier(connection);
  const settings = new EditorSettings(connection, params);
  const workspace = new Workspace(settings, notifier, params);
  const formatting = new Formatting(workspace, scheduler, notifier);

  const documents = new TextDocuments(TextDocument);
  documents.onDidOpen(({ document }) => formatting.open(document));
  documents.onDidChangeContent(({ document }) => formatting.changed(document.uri));
  documents.onDidClose(({ document }) => formatting.close(document.uri));
  documents.listen(connection);

  connection.onDocumentFormatting(({ textDocument }, token) => formatting.format(textDocument.uri, null, token));
  connection.onDocumentRangeFormatting(({ textDocument, range }, token) =>
    formatting.format(textDocument.uri, [range], token),
  );
  connection.onDocumentRangesFormatting(({ textDocument, ranges }, token) =>
    formatting.format(textDocument.uri, ranges, token),
  );
  connection.onRequest(STATUS_REQUEST, ({ uri }: { uri: string }) => workspace.status(uri));

  connection.onDidChangeConfiguration((change) => settings.changed(change.settings));
  connection.onDidChangeWatchedFiles(() => workspace.reviewSettingsFiles());
  connection.onInitialized(() => {
    const abilities = params.capabilities.workspace;
    if (abilities?.workspaceFolders)
      connection.workspace.onDidChangeWorkspaceFolders((event) => workspace.changeFolders(event));
    // Such a client reports changes only to servers that ask.
    if (abilities?.didChangeConfiguration?.dynamicRegistration) {
      connection.client.register(DidChangeConfigurationNotification.type).catch(console.error);
    }
  });
}
