import { expect } from "chai";
import { until } from "../lsp/support.js";
import { cabal } from "../project/workspace.js";
import { createSandbox, snippet } from "./sandbox.js";
import { VsCode } from "./vscode-driver.js";

const PACKAGE = cabal("executable p\n  main-is: Main.hs\n  default-extensions: OverloadedRecordDot");

for (const [place, kind] of Object.entries({ "in the browser": "web", "on Node": "workspace" })) {
  describe(`VS Code in a virtual workspace, with the extension ${place}`, () => {
    const code = new VsCode();
    let sandbox;

    before(async function () {
      this.timeout(20 * 60_000);
      sandbox = createSandbox();
      sandbox.write("project/p.cabal", PACKAGE);
      sandbox.write("project/Main.hs", "main = do\n  print   r.x\n");
      const settings = { ...JSON.parse(snippet("vscode")), "remote.extensionKind": { "treemolu.treemolu": [kind] } };
      await code.start(sandbox, settings, { virtual: true });
    });

    afterEach(function () {
      return code.screenshot(this.currentTest.fullTitle());
    });

    after(() => code.stop());

    async function typeAndSave(text) {
      const before = sandbox.read("project/Main.hs");
      await code.press("Control+End");
      await code.type(text);
      await code.press("Control+s");
      await until("the save", () => ![before, ""].includes(sandbox.read("project/Main.hs")));
      return sandbox.read("project/Main.hs");
    }

    it("formats on save with the workspace's config and package", async () => {
      await code.open("Main.hs");
      await code.status("Treemolu: fourmolu.yaml");
      expect(await typeAndSave("two=2")).to.equal("main = do\n   print r.x\ntwo = 2\n");
      expect(code.requested.some((url) => url.includes("web-extension.js"))).to.equal(kind === "web");
    });

    it("shows a bad config, and formats again after it is mended and the server restarted", async () => {
      sandbox.write("project/fourmolu.yaml", "indentation: x\n");
      expect(await typeAndSave("three=3")).to.include("three=3");
      await code.page.locator('[id="status.problems"][aria-label*="Errors: 1"]').waitFor();
      sandbox.write("project/fourmolu.yaml", "indentation: 5\n");
      await code.command("Treemolu: Restart Server");
      await code.page.locator('[id="status.problems"][aria-label*="No Problems"]').waitFor();
      await code.status("as Fourmolu");
      expect(await typeAndSave("+4")).to.equal("main = do\n     print r.x\ntwo = 2\nthree = 3 + 4\n");
    });
  });
}
