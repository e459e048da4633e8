/** The executable, bundled as cli.js. */
import path from "node:path";
import { loadCachedBundle } from "./cached-bundle";

const { main } = loadCachedBundle(path.join(__dirname, "cli-main.js"), require).exports;
// All output is written by now. Exiting at once spares the wait for workers and for V8's background compiler.
void main(process.argv.slice(2)).then((code) => process.exit(code));
