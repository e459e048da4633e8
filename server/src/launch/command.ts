/** The executable `treemolu`, bundled as cli.js. */
import "./node-version";
import { fillBytecodeCache, userBytecodeFile } from "./bytecode-cache";
import { readBytecode } from "./bytecode-file";
import { compileCommand, runBundle, SHIPPED_BYTECODE } from "./command-bundle";
import { startServer } from "./start-server";
import { hasFlag } from "./words";

const [, program = "treemolu", ...words] = process.argv;

/** Null if there is no bytecode in the file that this engine, with its present flags, may use. */
function compileFrom(file: string) {
  const bytecode = readBytecode(file);
  const script = bytecode && compileCommand(bytecode);
  return script?.cachedDataRejected === false ? script : null;
}

async function runCommand(): Promise<void> {
  const shipped = compileFrom(SHIPPED_BYTECODE);
  const cacheFile = shipped || hasFlag(words, "--no-cache") ? null : userBytecodeFile();
  const script = shipped ?? (cacheFile === null ? null : compileFrom(cacheFile));
  const code = await runBundle(script ?? compileCommand(), require).main(words, program);
  if (!script && cacheFile !== null) await fillBytecodeCache(cacheFile);
  // All output is written by now. Exiting at once spares the wait for workers and for V8's background compiler.
  process.exit(code);
}

if (hasFlag(words, "--lsp")) startServer();
else void runCommand();
