// npm's `prepare` step, in plain JavaScript because it may have to install the build tools first.
import { execSync } from "node:child_process";
import { existsSync } from "node:fs";

// Standard output belongs to `npm pack`, which prints the name of the tarball there.
const run = (command) => execSync(command, { stdio: ["ignore", process.stderr, process.stderr] });

// For `npm install --global GIT-URL`, which is also how pre-commit installs a hook, npm leaves out devDependencies.
if (!existsSync("node_modules/tsx")) {
  run("npm ci --global=false --location=project --include=dev --ignore-scripts --no-audit --no-fund");
}
run("npm run build --global=false --location=project");
