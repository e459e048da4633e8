import {
  languages,
  LanguageStatusSeverity,
  Uri,
  window,
  workspace,
  type Command,
  type Disposable,
  type DocumentSelector,
  type LanguageStatusItem,
} from "vscode";
import { State, type BaseLanguageClient } from "vscode-languageclient";
import { isUri, STATUS_REQUEST, type Status } from "../../server/src/lsp/status";

const RESTART: Command = { title: "Restart", command: "treemolu.restart" };
const OPEN_SETTINGS: Command = { title: "Settings", command: "workbench.action.openSettings", arguments: ["treemolu"] };

function detailOf(status: Status): string {
  if (!status.ok) return status.message;
  return status.ormoluVersion ? `as Ormolu ${status.ormoluVersion}` : `as Fourmolu ${status.fourmoluVersion}`;
}

/** Shows which config the active document is formatted with, or why it cannot be. */
export class StatusItem implements Disposable {
  private readonly item: LanguageStatusItem;

  constructor(
    private readonly client: BaseLanguageClient,
    private readonly selector: DocumentSelector,
  ) {
    this.item = languages.createLanguageStatusItem("treemolu.status", selector);
    this.item.name = "Treemolu";
  }

  async refresh(): Promise<void> {
    if (this.client.state !== State.Running) {
      const starting = this.client.state === State.Starting;
      return this.show(starting, starting ? "starting" : "stopped", "", RESTART);
    }
    const document = window.activeTextEditor?.document;
    if (!document || languages.match(this.selector, document) === 0) return;
    const uri = this.client.code2ProtocolConverter.asUri(document.uri);
    // If the server dies meanwhile, the change of state brings another refresh.
    const status = await this.client.sendRequest<Status>(STATUS_REQUEST, { uri }).catch(() => null);
    if (!status || window.activeTextEditor?.document !== document) return;

    const file =
      status.configFile === null
        ? null
        : isUri(status.configFile)
          ? Uri.parse(status.configFile)
          : Uri.file(status.configFile);
    const source = file ? workspace.asRelativePath(file) : "editor settings";
    const command = file ? { title: "Open", command: "vscode.open", arguments: [file] } : OPEN_SETTINGS;
    this.show(status.ok, source, detailOf(status), command);
  }

  dispose(): void {
    this.item.dispose();
  }

  private show(ok: boolean, text: string, detail: string, command: Command): void {
    this.item.severity = ok ? LanguageStatusSeverity.Information : LanguageStatusSeverity.Error;
    this.item.text = `Treemolu: ${text}`;
    this.item.detail = detail;
    this.item.command = command;
  }
}
