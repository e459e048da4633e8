import { commands, extensions, window, workspace, type ExtensionContext } from "vscode";
import { State, type BaseLanguageClient, type LanguageClientOptions } from "vscode-languageclient";
import { WATCHED_FILES } from "../../server/src/lsp/watched-files";
import { answerFileRequests } from "./editor-files";
import { StatusItem } from "./status-item";

/** By the ids of the Haskell syntax extension, so that the two agree when both are installed. */
const LANGUAGES = ["haskell", "literate haskell", "Hsc2Hs"];

let running: BaseLanguageClient | undefined;

/** The extension that runs Haskell Language Server. One that is disabled is not found. */
const HASKELL_EXTENSION = "haskell.haskell";

const initializationOptions = () => ({
  editorFiles: true,
  onlyHaskellServer: extensions.getExtension(HASKELL_EXTENSION) === undefined,
});

/** All of the extension but the way to its server, which differs between the desktop and the web. */
export async function startClient(
  context: ExtensionContext,
  createClient: (options: LanguageClientOptions) => BaseLanguageClient,
): Promise<void> {
  // Not every scheme: the old side of a diff and the cell of a notebook belong to no project.
  const schemes = new Set([
    "file",
    "untitled",
    "vscode-vfs",
    ...(workspace.workspaceFolders ?? []).map(({ uri }) => uri.scheme),
  ]);
  const documentSelector = [...schemes].flatMap((scheme) => LANGUAGES.map((language) => ({ language, scheme })));
  const client = (running = createClient({ documentSelector, initializationOptions }));

  const status = new StatusItem(client, documentSelector);
  const refresh = () => status.refresh();
  const configFiles = workspace.createFileSystemWatcher(`**/{${WATCHED_FILES.join()}}`);
  context.subscriptions.push(
    configFiles,
    status,
    commands.registerCommand("treemolu.restart", async () => {
      if (client.state === State.Running) await client.stop();
      await client.start();
    }),
    ...answerFileRequests(client),
    client.onDidChangeState(refresh),
    window.onDidChangeActiveTextEditor(refresh),
    workspace.onDidOpenTextDocument(refresh),
    workspace.onDidSaveTextDocument(refresh),
    workspace.onDidChangeConfiguration(refresh),
    configFiles.onDidCreate(refresh),
    configFiles.onDidChange(refresh),
    configFiles.onDidDelete(refresh),
  );
  await client.start();
}

export const deactivate = (): Promise<void> | undefined => running?.dispose();
