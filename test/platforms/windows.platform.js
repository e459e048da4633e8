import { build } from "esbuild";
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { ROOT } from "../cli/command.js";
import { findProgram } from "../editors/sandbox.js";
import { workspace } from "../project/workspace.js";
import { expectPassed, INSTALLATION, installNode, MOCHA, SUITES } from "./support.js";

const WINEPREFIX = path.join(INSTALLATION, "wine");
const env = { ...process.env, WINEPREFIX, WINEDEBUG: "-all", WINEDLLOVERRIDES: "mscoree,mshtml=" };

/** Wine shows this machine's files as drive Z. */
const onWindows = (file) => `Z:${file.replaceAll("/", "\\")}`;

/** In a bundle, each module has to keep the address that it had. */
const ownAddresses = {
  name: "own-addresses",
  setup: (builder) =>
    builder.onLoad({ filter: /\.[jt]s$/ }, ({ path: file }) => {
      if (file.includes("node_modules")) return undefined;
      const address = JSON.stringify(`file:///Z:${pathToFileURL(file).pathname}`);
      return { contents: fs.readFileSync(file, "utf8").replaceAll("import.meta.url", address), loader: "default" };
    }),
};

describe("Windows Node, under Wine", () => {
  const scratch = workspace();

  /** Windows Node cannot write to a Unix pipe, so the output goes through a file. */
  function wine(...words) {
    const output = fs.openSync(scratch.at("output"), "w");
    const { status } = spawnSync(findProgram("wine"), words, { cwd: ROOT, env, stdio: ["ignore", output, output] });
    fs.closeSync(output);
    return { status, report: scratch.read("output") };
  }

  before(() => {
    fs.mkdirSync(INSTALLATION, { recursive: true });
    if (!fs.existsSync(WINEPREFIX)) wine("wineboot", "--init");
    wine("reg", "add", "HKCU\\Software\\Wine", "/v", "Version", "/d", "win10", "/f");
  });

  after(() => spawnSync(findProgram("wineserver"), ["--kill"], { env }));

  it("passes the tests of the command and the protocol", async () => {
    const node = path.join(installNode("windows", "20", ["--platform", "win-64"]), "node.exe");
    // tsx needs a program that does not run under Wine, so the tests are compiled here.
    await build({
      stdin: { contents: SUITES.map((file) => `import ${JSON.stringify(file)};`).join("\n"), resolveDir: ROOT },
      outfile: scratch.at("tests.mjs"),
      bundle: true,
      platform: "node",
      format: "esm",
      banner: { js: 'const require = (await import("node:module")).createRequire(import.meta.url);' },
      plugins: [ownAddresses],
      logLevel: "error",
    });
    const flags = ["--no-config", "--timeout", "300000", "--reporter", "dot", "--no-color"];
    const { status, report } = wine(node, onWindows(MOCHA), ...flags, onWindows(scratch.at("tests.mjs")));
    expectPassed(status, report);
  });
});
