import { execSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { cacheFolder } from "../../server/src/cache-folder";
import type { Target } from "./targets";

/** Its ahead-of-time compiler is young. Before changing this, run `npm run test:platforms` with TREEMOLU_TEST_PROJECT. */
const BUN_VERSION = "1.5.0";

export const BUN_NOTICE = `Bun ${BUN_VERSION}

The standalone files hold the Bun runtime, which is under the MIT licence. It links JavaScriptCore, which is under the
LGPL 2, and further libraries. Their licences, and how to relink it, are at
https://github.com/oven-sh/bun/blob/bun-v${BUN_VERSION}/LICENSE.md
`;

/** Bun's executable for a target, from its makers' package. At 150 MB each, they are no dependencies of the project. */
export function bunFor({ name, bunPackage, file }: Target): string {
  const folder = path.join(cacheFolder() ?? os.tmpdir(), `bun-${BUN_VERSION}`, name);
  const finished = path.join(folder, "finished");
  if (!fs.existsSync(finished)) {
    fs.mkdirSync(folder, { recursive: true });
    fs.writeFileSync(path.join(folder, "package.json"), "{}");
    // Without --force, npm refuses a package for another platform.
    const flags = "--prefix . --force --ignore-scripts --no-audit --no-fund --loglevel=error";
    execSync(`npm install ${flags} ${bunPackage}@${BUN_VERSION}`, {
      cwd: folder,
      stdio: ["ignore", "ignore", "inherit"],
    });
    fs.writeFileSync(finished, "");
  }
  return path.join(folder, "node_modules", bunPackage, "bin", `bun${path.extname(file)}`);
}
