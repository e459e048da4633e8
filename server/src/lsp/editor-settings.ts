import type { Connection, InitializeParams } from "vscode-languageserver";
import { isMapping } from "../../../shared/src/options/validate";
import { parseSettings, SECTION, type Settings } from "./settings";

/** Clients differ in whether they send the section itself, or an object that holds it. */
const sectionOf = (value: unknown) => (isMapping(value) && SECTION in value ? value[SECTION] : value);

/** The editor's settings for each document: asked for once if the client can answer, else as it last sent them. */
export class EditorSettings {
  private readonly byUri = new Map<string, Promise<Settings>>();
  private readonly canAsk: boolean;
  private sent: unknown;

  constructor(
    private readonly connection: Connection,
    params: InitializeParams,
  ) {
    this.canAsk = params.capabilities.workspace?.configuration === true;
    this.sent = sectionOf(params.initializationOptions);
  }

  get(uri: string): Promise<Settings> {
    const settings = this.byUri.get(uri) ?? this.ask(uri).then((answer) => parseSettings(answer ?? this.sent));
    this.byUri.set(uri, settings);
    return settings;
  }

  forget(uri: string): void {
    this.byUri.delete(uri);
  }

  /** Null or an empty object only says that something changed. */
  changed(settings: unknown): void {
    if (isMapping(settings) && Object.keys(settings).length > 0) this.sent = sectionOf(settings);
    this.byUri.clear();
  }

  private async ask(scopeUri: string): Promise<unknown> {
    if (!this.canAsk) return null;
    return this.connection.workspace.getConfiguration({ scopeUri, section: SECTION }).catch(() => null);
  }
}
