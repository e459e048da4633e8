/** The entry in a browser, as on github.dev. */
import { Uri, workspace, type ExtensionContext } from "vscode";
import { BrowserMessageReader, BrowserMessageWriter, LanguageClient } from "vscode-languageclient/browser";
import { ASSET_FILES } from "../../server/src/asset-files";
import { serveInBrowser } from "../../server/src/lsp/browser";
import { startClient } from "./client";

export { deactivate } from "./client";

export async function activate(context: ExtensionContext): Promise<void> {
  const read = (name: string) => workspace.fs.readFile(Uri.joinPath(context.extensionUri, name));
  const [script, runtime, grammar, fixities] = await Promise.all([
    read("web-worker.js"),
    read(ASSET_FILES.runtime),
    read(ASSET_FILES.grammar),
    read(ASSET_FILES.fixities),
  ]);
  // The extension's own address will not do for a worker if it is installed on a remote machine.
  const workerUrl = URL.createObjectURL(new Blob([script.slice()], { type: "text/javascript" }));

  function startServer() {
    const port = serveInBrowser(workerUrl, { runtime, grammar, fixities });
    return Promise.resolve({ reader: new BrowserMessageReader(port), writer: new BrowserMessageWriter(port) });
  }
  return startClient(context, (options) => new LanguageClient("treemolu", "Treemolu", startServer, options));
}
