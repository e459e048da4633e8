/**
 * Bundled as save-bytecode.js. Runs the command on a small package of everyday Haskell, and saves the bytecode of all
 * that this needed in the file that its argument names, or else beside the bundle.
 */
import fs from "node:fs";
import path from "node:path";
import { bytecodeFileContent } from "./bytecode-file";
import { compileCommand, runBundle, SHIPPED_BYTECODE } from "./command-bundle";

/** Set by the build: the text of each file of scripts/build/sample, by its path. */
declare const SAMPLE: Record<string, string>;

/** Bytecode is valid only under the V8 flags that it was saved with, and the command loads it before it sets any. */
const requireKeepingFlags = (name: string): unknown =>
  name === "node:v8" ? { setFlagsFromString() {} } : module.require(name);

async function saveBytecode(file: string): Promise<void> {
  const scratch = fs.mkdtempSync(path.join(path.dirname(file), "scratch-"));
  try {
    for (const [name, text] of Object.entries(SAMPLE)) {
      fs.mkdirSync(path.dirname(path.join(scratch, name)), { recursive: true });
      fs.writeFileSync(path.join(scratch, name), text);
    }
    process.env.XDG_CACHE_HOME = scratch;
    const script = compileCommand();
    await runBundle(script, requireKeepingFlags).main(["--quiet", "--mode", "inplace", path.join(scratch, "src")]);

    // By a rename, so that a parallel run finds all of the file or none.
    const finished = path.join(scratch, "bytecode");
    fs.writeFileSync(finished, bytecodeFileContent(script.createCachedData()));
    fs.renameSync(finished, file);
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true });
  }
}

void saveBytecode(process.argv[2] ?? SHIPPED_BYTECODE).then(() => process.exit());
