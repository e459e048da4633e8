import { expect } from "chai";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { until } from "../lsp/support.js";
import { createSandbox, findProgram, snippet } from "./sandbox.js";

const MESSY = "main = do\n  print   '🌳'\n";

/** Only the module's exact path leads to its extension: for any other in `src`, the library comes first. */
const CABAL = `cabal-version: 2.4
name: p
version: 1
library
  hs-source-dirs: src
executable p
  hs-source-dirs: src
  main-is: Main.hs
  default-extensions: OverloadedRecordDot
executable other
  hs-source-dirs: src
  main-is: Other.hs
library shop
  hs-source-dirs: lib
  exposed-modules: Shop
  default-language: GHC2021
`;

describe("Helix", () => {
  let sandbox;
  /** Helix needs a terminal. This tmux server is the sandbox's own. */
  const tmux = (...args) =>
    execFileSync(findProgram("tmux"), ["-S", sandbox.at("tmux"), ...args], { env: sandbox.env, encoding: "utf8" });

  beforeEach(() => {
    sandbox = createSandbox();
    sandbox.write("project/src/Main.hs", MESSY);
    sandbox.write("project/p.cabal", CABAL);
  });

  afterEach(() => {
    if (fs.existsSync(sandbox.at("tmux"))) tmux("kill-server");
  });

  async function open(languages, files = ["src/Main.hs"]) {
    sandbox.write(".config/helix/languages.toml", languages);
    sandbox.write("helix.log", "");
    const helix = [findProgram("hx"), "-v", "--log", sandbox.at("helix.log"), ...files];
    tmux("new-session", "-d", "-x", "120", "-y", "30", "-c", sandbox.at("project"), ...helix);
    await until("Helix to show the file", () => tmux("capture-pane", "-p").includes("main = do"));
  }

  async function typeAndWrite() {
    tmux("send-keys", "-l", "Otwo=a.b");
    tmux("send-keys", "Escape");
    await until("normal mode", () => /two=a\.b[^]*NOR/.test(tmux("capture-pane", "-p")));
    tmux("send-keys", ":w", "Enter");
    await until("the write", () => tmux("capture-pane", "-p").includes("written"));
    expect(sandbox.read("project/src/Main.hs")).to.equal("two = a.b\nmain = do\n   print '🌳'\n");
  }

  it("formats on :w with the command", async () => {
    await open(snippet("helix-formatter"));
    await typeAndWrite();
  });

  it("explains an operator on hover, if that is switched on", async () => {
    sandbox.write("project/src/Main.hs", "main = do a : b\n");
    await open(snippet("helix-lsp").replace("formatMidEdit", "operatorHover"));
    await until("the server", () => sandbox.read("helix.log").includes("textDocument/didOpen"));
    tmux("send-keys", "-l", "f: k");
    await until("the hover", () => tmux("capture-pane", "-p").includes("is infixr 5, built into Haskell"));
  });

  it("formats each buffer as itself on :write-all", async () => {
    sandbox.write("project/src/Main.hs", "main = do one\n");
    sandbox.write("project/src/Other.hs", "main = do other\n");
    sandbox.write("project/lib/Shop.hs", "module Shop where\nimport qualified Data.Map as M\n");
    await open(snippet("helix-formatter"), ["src/Other.hs"]);
    const files = ["src/Main.hs", "lib/Shop.hs", "src/Other.hs"];
    for (const file of files) {
      tmux("send-keys", `:open ${file}`, "Enter");
      await until(`${file} to open`, () => new RegExp(`NOR +${file}`).test(tmux("capture-pane", "-p")));
      tmux("send-keys", "-l", "geotwo=a.b");
      tmux("send-keys", "Escape");
      await until("normal mode", () => /two=a\.b[^]*NOR/.test(tmux("capture-pane", "-p")));
    }
    tmux("send-keys", ":write-all", "Enter");
    // Helix moves a file aside while it writes it.
    const textOf = (file) => (fs.existsSync(sandbox.at(file)) ? sandbox.read(file) : "");
    const saved = () => files.map((file) => textOf(`project/${file}`));
    await until("the writes", () => saved().every((text) => text.includes("two")));
    expect(saved()).to.eql([
      "main = do one\ntwo = a.b\n",
      "module Shop where\n\nimport Data.Map qualified as M\n\ntwo = a . b\n",
      "main = do other\ntwo = a . b\n",
    ]);
  });

  for (const setUp of ["helix-formatter", "helix-lsp"]) {
    it(`formats a literate file with ${setUp}`, async () => {
      sandbox.write("project/src/Notes.lhs", "a  = 1\n\n> main = do  one\n");
      await open(snippet(setUp), ["src/Notes.lhs"]);
      if (setUp === "helix-lsp")
        await until("the server", () => sandbox.read("helix.log").includes("textDocument/didOpen"));
      tmux("send-keys", ":w", "Enter");
      await until("the write", () => tmux("capture-pane", "-p").includes("written"));
      expect(sandbox.read("project/src/Notes.lhs")).to.equal("a  = 1\n\n> main = do one\n");
    });
  }

  it("formats on :w with the language server", async () => {
    await open(snippet("helix-lsp"));
    await until("the server to start", () => sandbox.read("helix.log").includes("textDocument/didOpen"));
    await typeAndWrite();
  });
});
