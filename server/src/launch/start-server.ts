import path from "node:path";

/** The server is a bundle of its own, which the command does not pay for. */
export function startServer(): void {
  module.require(path.join(__dirname, "lsp-main.js"));
}
