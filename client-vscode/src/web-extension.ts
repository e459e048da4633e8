/** The entry in a browser, as on github.dev. */
import { Uri, workspace, type ExtensionContext } from "vscode";
import { BrowserMessageReader, BrowserMessageWriter, LanguageClient } from "vscode-languageclient/browser";
import { ASSET_FILES } from "../../server/src/asset-files";
import { serveInBrowser } from "../../server/src/lsp/browser";
import { startClient } from "./client";

export { deactivate } from "./client";

export function activate(context: ExtensionContext): Promise<void> {
  const own = (name: string) => Uri.joinPath(context.extensionUri, name);
  const read = (asset: keyof typeof ASSET_FILES) => workspace.fs.readFile(own(ASSET_FILES[asset]));

  async function startServer() {
    const [runtime, grammar, fixities] = await Promise.all([read("runtime"), read("grammar"), read("fixities")]);
    const port = serveInBrowser(own("web-worker.js").toString(true), { runtime, grammar, fixities });
    return { reader: new BrowserMessageReader(port), writer: new BrowserMessageWriter(port) };
  }
  return startClient(context, (options) => new LanguageClient("treemolu", "Treemolu", startServer, options));
}
