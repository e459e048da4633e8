import { commands, window, workspace, type ExtensionContext } from "vscode";
import { LanguageClient, State, TransportKind } from "vscode-languageclient/node";
import { StatusItem } from "./status-item";

let client: LanguageClient | undefined;

export async function activate(context: ExtensionContext): Promise<void> {
  const configFiles = workspace.createFileSystemWatcher("**/{fourmolu.yaml,.ormolu,*.cabal,package.yaml}");
  // Given a module, the client runs it on VS Code's own Node.
  const server = { module: context.asAbsolutePath("lsp.js"), transport: TransportKind.stdio };
  const started = new LanguageClient("treemolu", "Treemolu", server, {
    documentSelector: ["file", "untitled"].map((scheme) => ({ language: "haskell", scheme })),
    synchronize: { fileEvents: configFiles },
  });
  client = started;

  const status = new StatusItem(started);
  const refresh = () => status.refresh();
  context.subscriptions.push(
    configFiles,
    status,
    commands.registerCommand("treemolu.restart", () =>
      started.state === State.Running ? started.restart() : started.start(),
    ),
    started.onDidChangeState(refresh),
    window.onDidChangeActiveTextEditor(refresh),
    workspace.onDidOpenTextDocument(refresh),
    workspace.onDidSaveTextDocument(refresh),
    workspace.onDidChangeConfiguration(refresh),
    configFiles.onDidCreate(refresh),
    configFiles.onDidChange(refresh),
    configFiles.onDidDelete(refresh),
  );
  await started.start();
}

export const deactivate = (): Promise<void> | undefined => client?.dispose();
