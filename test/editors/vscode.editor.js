import { expect } from "chai";
import { execFileSync } from "node:child_process";
import { until } from "../lsp/support.js";
import { createSandbox, findProgram, snippet } from "./sandbox.js";
import { VsCode } from "./vscode-driver.js";

const MESSY = "one   =   1\n\ntwo   =   2\n\nthree   =   3\n";

describe("VS Code", () => {
  const code = new VsCode();
  let sandbox;

  before(async function () {
    this.timeout(20 * 60_000);
    sandbox = createSandbox();
    sandbox.write("project/Typed.hs", "main = do\n  print   '🌳'\n");
    sandbox.write("project/Hovered.hs", "x = a +\n   b\n");
    for (const name of ["Selected", "Broken", "Restarted", "Modified"]) sandbox.write(`project/${name}.hs`, MESSY);
    const git = (...args) => execFileSync(findProgram("git"), args, { cwd: sandbox.at("project"), env: sandbox.env });
    git("init", "--quiet", "--initial-branch=main");
    git("add", ".");
    git("-c", "user.name=test", "-c", "user.email=test@example.com", "commit", "--quiet", "--message=Start");
    await code.start(sandbox, JSON.parse(snippet("vscode")));
  });

  afterEach(function () {
    return code.screenshot(this.currentTest.title);
  });

  after(async () => {
    await code.stop();
  });

  async function open(file) {
    await code.open(file);
    await code.status("Treemolu: fourmolu.yaml");
  }

  /** Gives what the action leaves on disk. */
  async function saved(file, action = () => code.press("Control+s")) {
    const before = sandbox.read(`project/${file}`);
    await action();
    await until(`${file} to be saved`, () => ![before, ""].includes(sandbox.read(`project/${file}`)));
    return sandbox.read(`project/${file}`);
  }

  it("formats on save, and shows the config in use", async () => {
    await open("Typed.hs");
    await code.press("Control+End");
    await code.type("two=2");
    expect(await saved("Typed.hs")).to.equal("main = do\n   print '🌳'\ntwo = 2\n");
    await code.page.locator('[id="status.languageStatus"]').click();
    await code.page.getByText("as Fourmolu 0.20").waitFor();
  });

  it("explains an operator on hover, since the Haskell extension is absent", async () => {
    await open("Hovered.hs");
    await code.press("Control+Home", "End", "ArrowLeft");
    await until("the hover", async () => {
      await code.command("Show or Focus Hover");
      const text = code.page.getByText("is infixl 6, from Prelude (base)");
      return text.waitFor({ timeout: 5000 }).then(
        () => true,
        () => false,
      );
    });
  });

  it("formats a selection", async () => {
    await open("Selected.hs");
    await code.press("Control+Home", "ArrowDown", "ArrowDown", "Shift+ArrowDown");
    await code.command("Format Selection");
    await code.page.locator(".tab.active.dirty").waitFor();
    const text = await saved("Selected.hs", () => code.command("File: Save without Formatting"));
    expect(text).to.equal(MESSY.replace("two   =   2", "two = 2"));
  });

  it("marks a broken declaration and formats the others", async () => {
    await open("Broken.hs");
    await code.press("Control+End", "Enter");
    await code.type("four   = )");
    expect(await saved("Broken.hs")).to.match(/^one = 1\n\ntwo = 2\n\nthree = 3\n\nfour {3}= \)\n?$/);
    await code.page.locator(".squiggly-error").waitFor();
    expect(await code.page.locator(".notification-toast", { hasText: /treemolu/i }).count()).to.equal(0);
  });

  it("formats after a restart of the server", async () => {
    await open("Restarted.hs");
    await code.command("Treemolu: Restart Server");
    // The old server takes its diagnostics with it.
    await code.page.locator('[id="status.problems"][aria-label*="No Problems"]').waitFor();
    await code.status("Treemolu: fourmolu.yaml");
    await code.press("Control+End");
    await code.type("four=4");
    expect(await saved("Restarted.hs")).to.equal("one = 1\n\ntwo = 2\n\nthree = 3\nfour = 4\n");
  });

  it("formats only the modifications on save", async () => {
    const settings = { "editor.formatOnSaveMode": "modifications", "treemolu.fourmoluVersion": "0.18" };
    sandbox.write("project/.vscode/settings.json", JSON.stringify(settings));
    await code.command("Preferences: Open Workspace Settings (JSON)");
    await code.page.locator(".tab.active", { hasText: "settings.json" }).waitFor();
    await code.press("Control+End", "Enter", "Control+s");
    await open("Modified.hs");
    await code.status("as Fourmolu 0.18");
    await code.press("Control+Home", "End");
    await code.type("+1");
    await code.press("Control+End", "ArrowLeft");
    await code.type("+3");
    await code.page.locator(".dirty-diff-modified").nth(1).waitFor();
    expect(await saved("Modified.hs")).to.equal("one = 1 + 1\n\ntwo   =   2\n\nthree = 3 + 3\n");
  });
});
