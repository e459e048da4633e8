import fs from "node:fs";
import { createRequire } from "node:module";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { codeCacheOf, loadCachedBundle } from "../../server/src/cli/cached-bundle";

const SAMPLE = fileURLToPath(new URL("sample", import.meta.url));

/** Runs the command on a small package of everyday Haskell, and saves the bytecode of all that this needed. */
export async function writeCodeCache(bundle: string): Promise<void> {
  const realRequire = createRequire(bundle);
  // Bytecode is valid only under the V8 flags that it was saved with, and the command loads it before it sets any.
  const require = (name: string): unknown => (name === "node:v8" ? { setFlagsFromString() {} } : realRequire(name));
  const { exports, script } = loadCachedBundle(bundle, require);

  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "treemolu-build-"));
  try {
    fs.cpSync(SAMPLE, scratch, { recursive: true });
    await exports.main(["--quiet", "--mode", "inplace", scratch]);
  } finally {
    fs.rmSync(scratch, { recursive: true });
  }
  fs.writeFileSync(codeCacheOf(bundle), script.createCachedData());
}
