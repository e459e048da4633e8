/** The entry on the desktop, and on a remote machine. */
import type { ExtensionContext } from "vscode";
import { LanguageClient, TransportKind } from "vscode-languageclient/node";
import { startClient } from "./client";

export { deactivate } from "./client";

export function activate(context: ExtensionContext): Promise<void> {
  // Given a module, the client runs it on VS Code's own Node.
  const server = { module: context.asAbsolutePath("lsp.js"), transport: TransportKind.stdio };
  return startClient(context, (options) => new LanguageClient("treemolu", "Treemolu", server, options));
}
