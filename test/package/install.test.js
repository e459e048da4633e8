import { expect } from "chai";
import { execFileSync, execSync, spawn } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { TextDocument } from "vscode-languageserver-textdocument";
import { createProtocolConnection, StreamMessageReader, StreamMessageWriter } from "vscode-languageserver/node";
import { cleanEnvironment, ROOT } from "../cli/command.js";
import { workspace } from "../project/workspace.js";

const SOURCE = "module M(main) where\n\nmain=do\n  print [1,2]\n";
const FORMATTED = "module M (main) where\n\nmain = do\n    print [1, 2]\n";

describe("the package, installed into an empty folder", () => {
  const { root, at, write } = workspace({ "package.json": "{}", "M.hs": SOURCE });
  const options = { cwd: root, env: cleanEnvironment(root), encoding: "utf8" };
  const bin = (name) => `"${at(`node_modules/.bin/${name}`)}"`;

  before(() => {
    // Packing the checkout itself would rebuild dist/ under the other tests.
    const copy = workspace();
    for (const name of ["dist", "LICENSE"]) fs.cpSync(path.join(ROOT, name), copy.at(name), { recursive: true });
    const manifest = JSON.parse(fs.readFileSync(path.join(ROOT, "package.json"), "utf8"));
    copy.write("package.json", JSON.stringify({ ...manifest, scripts: {} }));
    const tarball = execSync("npm pack --loglevel=error", { cwd: copy.root, encoding: "utf8" }).trim();
    execSync(`npm install --offline --no-audit --no-fund "${copy.at(tarball)}"`, { cwd: root });
  });

  it("needs no other package, and carries the licences of those that it bundles", () => {
    expect(fs.readdirSync(at("node_modules")).filter((name) => !name.startsWith("."))).to.eql(["treemolu"]);
    const notices = fs.readFileSync(at("node_modules/treemolu/dist/THIRD-PARTY-NOTICES.txt"), "utf8");
    for (const name of ["web-tree-sitter", "tree-sitter-haskell", "zod", "yaml"])
      expect(notices).to.include(`\n${name} `);
  });

  it("formats with its command", () => {
    expect(execSync(`${bin("treemolu")} M.hs`, options)).to.equal(FORMATTED);
  });

  it("gives the same text from its server", async () => {
    const server = spawn(bin("treemolu-lsp"), { ...options, shell: true });
    const connection = createProtocolConnection(
      new StreamMessageReader(server.stdout),
      new StreamMessageWriter(server.stdin),
    );
    connection.listen();
    try {
      const uri = pathToFileURL(at("M.hs")).href;
      await connection.sendRequest("initialize", { processId: null, rootUri: null, capabilities: {} });
      await connection.sendNotification("initialized", {});
      await connection.sendNotification("textDocument/didOpen", {
        textDocument: { uri, languageId: "haskell", version: 1, text: SOURCE },
      });
      const edits = await connection.sendRequest("textDocument/formatting", {
        textDocument: { uri },
        options: { tabSize: 4, insertSpaces: true },
      });
      expect(TextDocument.applyEdits(TextDocument.create(uri, "haskell", 1, SOURCE), edits)).to.equal(FORMATTED);
    } finally {
      connection.dispose();
      server.stdin.end();
    }
  });

  it("is a library for both import and require", () => {
    const use = `format(${JSON.stringify(SOURCE)}).then(({ text }) => process.stdout.write(text));`;
    write("use.mjs", `import { format } from "treemolu";\n${use}`);
    write("use.cjs", `const { format } = require("treemolu");\n${use}`);
    for (const file of ["use.mjs", "use.cjs"])
      expect(execFileSync(process.execPath, [file], options)).to.equal(FORMATTED);
  });

  it("has types that stand alone", () => {
    write(
      "use.mts",
      `import { format, type FormatOptions } from "treemolu";
      const options: FormatOptions = { "comma-style": "trailing", "import-grouping": [{ rules: [{ glob: "A" }] }] };
      const result = await format("", options);
      export const found: string | number = result.ok ? result.text : result.error.kind === "options" ? 0 : result.error.line;
      // @ts-expect-error: not a value of this option
      await format("", { "comma-style": "both" });`,
    );
    const tsc = path.join(ROOT, "node_modules/typescript/bin/tsc");
    const flags = ["--noEmit", "--strict", "--module", "nodenext", "--lib", "es2022"];
    expect(execFileSync(process.execPath, [tsc, ...flags, "use.mts"], options)).to.equal("");
  });
});
