/** The executable `treemolu-lsp`, bundled as lsp.js. */
import "./node-version";
import { startServer } from "./start-server";

startServer();
