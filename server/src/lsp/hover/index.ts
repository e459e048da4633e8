/** The hover on operators. It is offered only while it is on, since an editor may ask just one server for hovers. */
import {
  type Connection,
  type Disposable,
  type HoverParams,
  HoverRequest,
  type InitializeParams,
  type ServerCapabilities,
  type TextDocuments,
} from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { isMapping } from "../../../../shared/src/options/validate";
import { type EditorSettings, sectionOf } from "../editor-settings";
import type { Lifecycle } from "../lifecycle";
import { parseSettings, type Settings } from "../settings";
import type { Scheduler } from "../threads/scheduler";
import type { Workspace } from "../workspace";
import type { OperatorHover } from "./operator-hover";

interface Server {
  readonly connection: Connection;
  readonly lifecycle: Lifecycle;
  readonly documents: TextDocuments<TextDocument>;
  readonly settings: EditorSettings;
  readonly workspace: Workspace;
  readonly scheduler: Scheduler;
}

/** Unless the user has chosen, it is on only if the client says that it has no other server for Haskell. */
function isOn(settings: Settings, { initializationOptions: options }: InitializeParams): boolean {
  return settings.ok && (settings.operatorHover ?? (isMapping(options) && options.onlyHaskellServer === true));
}

const registersLater = ({ capabilities }: InitializeParams) => capabilities.textDocument?.hover?.dynamicRegistration;

/** For a client that has to be told at the start. */
export function hoverCapability(params: InitializeParams): ServerCapabilities {
  const offered = !registersLater(params) && isOn(parseSettings(sectionOf(params.initializationOptions)), params);
  return offered ? { hoverProvider: true } : {};
}

/** Gives a function to call when the settings have changed. */
export function serveHover(server: Server, params: InitializeParams): () => void {
  const { connection, lifecycle, documents, settings, workspace, scheduler } = server;
  let hover: OperatorHover | undefined;
  connection.onHover(
    lifecycle.cancellable(async ({ textDocument: { uri }, position }: HoverParams, cancelled) => {
      const document = documents.get(uri);
      if (!document || !isOn(await settings.get(uri), params)) return null;
      hover ??= new (await import("./operator-hover")).OperatorHover(workspace, settings, scheduler, params);
      return hover.at(document, position, cancelled);
    }),
  );

  let registration: Promise<Disposable> | undefined;
  async function review(): Promise<void> {
    const [uri] = documents.keys();
    if (uri === undefined || !registersLater(params)) return;
    const wanted = isOn(await settings.get(uri), params);
    const former = registration;
    registration = wanted
      ? (former ?? connection.client.register(HoverRequest.type, { documentSelector: null }))
      : undefined;
    if (wanted) await registration;
    else (await former)?.dispose();
  }
  const reviewSoon = () => void review().catch(console.error);
  documents.onDidOpen(reviewSoon);
  return reviewSoon;
}
