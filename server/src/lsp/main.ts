import { Console } from "node:console";
import { setFlagsFromString } from "node:v8";
import { createConnection } from "vscode-languageserver/node";
import { version } from "../../../package.json";
import { serve } from "./server";
import { nodeWorker } from "./threads/node-worker";

const HELP = `Usage: treemolu-lsp [--stdio]
       treemolu --lsp [--stdio]

A language server that formats Haskell. An editor starts it and speaks LSP on standard input and output.
To format files from a terminal, use treemolu.`;

if (process.argv.includes("--help") || process.argv.includes("-h")) console.log(HELP);
else if (process.argv.includes("--version")) console.log(`treemolu-lsp ${version}`);
else {
  // Standard output carries the protocol and nothing else.
  globalThis.console = new Console(process.stderr);
  // Left alone, V8 lets a heap grow to four times what is live before it collects. A server stays for days.
  setFlagsFromString("--heap-growing-percent=40");
  // The client has gone.
  process.stdout.on("error", () => process.exit(1));
  serve(
    (options) => createConnection(process.stdin, process.stdout, options),
    nodeWorker(new URL("./lsp-worker.js", import.meta.url)),
  );
}
