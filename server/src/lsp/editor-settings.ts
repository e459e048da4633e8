import type { Connection, InitializeParams } from "vscode-languageserver";
import { isMapping } from "../../../shared/src/options/validate";
import { DEFAULT_SETTINGS, parseSettings, SECTION, type Settings } from "./settings";

/**
 * Clients differ in whether they send the section itself, or an object that holds it. Undefined for a value that says
 * nothing about Treemolu: null, an empty object, or the sections of other servers.
 */
export function sectionOf(value: unknown): unknown {
  if (!isMapping(value)) return undefined;
  if (SECTION in value) return value[SECTION] ?? {};
  return Object.keys(DEFAULT_SETTINGS).some((key) => key in value) ? value : undefined;
}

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
    const settings =
      this.byUri.get(uri) ?? this.ask(uri).then((answer) => parseSettings(sectionOf(answer) ?? this.sent));
    this.byUri.set(uri, settings);
    return settings;
  }

  forget(uri: string): void {
    this.byUri.delete(uri);
  }

  changed(settings: unknown): void {
    this.sent = sectionOf(settings) ?? this.sent;
    this.byUri.clear();
  }

  private async ask(scopeUri: string): Promise<unknown> {
    if (!this.canAsk) return null;
    return this.connection.workspace.getConfiguration({ scopeUri, section: SECTION }).catch(() => null);
  }
}
