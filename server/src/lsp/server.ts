import {
  DidChangeConfigurationNotification,
  DidChangeWatchedFilesNotification,
  TextDocuments,
  TextDocumentSyncKind,
  type Connection,
  type ConnectionOptions,
  type InitializeParams,
  type Range,
  type ServerCapabilities,
} from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { version } from "../../../package.json";
import { EditionAdvisor } from "./edition-advisor";
import { EditorSettings } from "./editor-settings";
import { Formatting } from "./formatting";
import { hoverCapability, serveHover } from "./hover";
import { Lifecycle } from "./lifecycle";
import { Notifier } from "./notifier";
import { STATUS_REQUEST } from "./status";
import { Scheduler } from "./threads/scheduler";
import type { StartWorker } from "./threads/worker-port";
import { VirtualProjects } from "./virtual";
import { WATCHED_FILES } from "./watched-files";
import { Workspace } from "./workspace";

/** Formatting only, so that nothing competes with Haskell Language Server. */
const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental },
  documentFormattingProvider: true,
  documentRangeFormattingProvider: { rangesSupport: true },
  workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
};

/** Those of the three requests to format. */
interface FormattingParams {
  readonly textDocument: { readonly uri: string };
  readonly range?: Range;
  readonly ranges?: readonly Range[];
}

/** `connect` makes the connection over the platform's channel. */
export function serve(connect: (options: ConnectionOptions) => Connection, startWorker: StartWorker): void {
  const lifecycle = new Lifecycle();
  const connection = connect({ messageStrategy: lifecycle.messageStrategy });
  // The formatter loads while the client is still introducing itself.
  const scheduler = new Scheduler(startWorker);
  connection.onInitialize((params) => {
    route(connection, lifecycle, scheduler, params);
    lifecycle.start();
    return { capabilities: { ...CAPABILITIES, ...hoverCapability(params) }, serverInfo: { name: "treemolu", version } };
  });
  lifecycle.listen(connection);
}

function route(connection: Connection, lifecycle: Lifecycle, scheduler: Scheduler, params: InitializeParams): void {
  const notifier = new Notifier(connection);
  const settings = new EditorSettings(connection, params);
  const workspace = new Workspace(settings, notifier, new VirtualProjects(connection, params), params);
  const formatting = new Formatting(workspace, scheduler, notifier, new EditionAdvisor(workspace, scheduler, notifier));

  const documents = new TextDocuments(TextDocument);
  documents.onDidOpen(({ document }) => formatting.open(document));
  documents.onDidChangeContent(({ document }) => formatting.changed(document.uri));
  documents.onDidClose(({ document }) => formatting.close(document.uri));
  documents.listen(connection);

  const format = lifecycle.cancellable(({ textDocument, range, ranges }: FormattingParams, cancelled) =>
    formatting.format(textDocument.uri, ranges ?? (range ? [range] : null), cancelled),
  );
  connection.onDocumentFormatting(format);
  connection.onDocumentRangeFormatting(format);
  connection.onDocumentRangesFormatting(format);
  connection.onRequest(
    STATUS_REQUEST,
    lifecycle.cancellable(({ uri }: { uri: string }) => workspace.status(uri)),
  );

  const reviewHover = serveHover({ connection, lifecycle, documents, settings, workspace, scheduler }, params);

  connection.onDidChangeConfiguration((change) => {
    settings.changed(change.settings);
    notifier.forgetShown();
    reviewHover();
  });
  connection.onDidChangeWatchedFiles(() => void workspace.reviewSettingsFiles().catch(console.error));
  connection.onInitialized(() => {
    if (params.capabilities.workspace?.workspaceFolders)
      connection.workspace.onDidChangeWorkspaceFolders((event) => workspace.changeFolders(event));
    askForChanges(connection, params);
  });
  connection.onShutdown(() => {
    const answered = lifecycle.shutDown();
    formatting.stop();
    scheduler.stop();
    return answered;
  });
}

/** Clients report these changes only to servers that ask. */
function askForChanges({ client }: Connection, { capabilities: { workspace } }: InitializeParams): void {
  if (workspace?.didChangeConfiguration?.dynamicRegistration) {
    client.register(DidChangeConfigurationNotification.type).catch(console.error);
  }
  if (workspace?.didChangeWatchedFiles?.dynamicRegistration) {
    const watchers = WATCHED_FILES.map((name) => ({ globPattern: `**/${name}` }));
    client.register(DidChangeWatchedFilesNotification.type, { watchers }).catch(console.error);
  }
}
