import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { chromium } from "playwright-core";
import { until } from "../lsp/support.js";
import { findProgram, ROOT } from "./sandbox.js";

const INSTALLATION = process.env.TREEMOLU_VSCODE_DIR ?? path.join(os.homedir(), ".cache/treemolu-vscode");

/** Nothing but the test types, saves or goes online. */
const QUIET_SETTINGS = {
  "files.autoSave": "off",
  "editor.quickSuggestions": { other: "off", comments: "off", strings: "off" },
  "editor.autoClosingBrackets": "never",
  "workbench.startupEditor": "none",
  "workbench.editor.useModal": "off",
  "workbench.secondarySideBar.defaultVisibility": "hidden",
  "chat.disableAIFeatures": true,
  "telemetry.telemetryLevel": "off",
  "workbench.enableExperiments": false,
  "extensions.autoCheckUpdates": false,
  "extensions.ignoreRecommendations": true,
};

const OFFLINE_BROWSER = [
  "--disable-gpu",
  "--disable-quic",
  "--disable-background-networking",
  "--disable-component-update",
  "--no-proxy-server",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
];

/** A real VS Code with our .vsix installed, served by code-server and driven in Chromium. */
export class VsCode {
  /** The addresses that the browser has loaded. */
  requested = [];

  /** With `virtual`, the project is opened through the file system of ./memory-files. */
  async start(sandbox, settings, { virtual = false } = {}) {
    const helper = sandbox.at("extensions/test.memory-files-1.0.0");
    if (virtual) fs.cpSync(path.join(ROOT, "test/editors/memory-files"), helper, { recursive: true });
    const executablePath = findProgram("chromium");
    execFileSync(path.join(ROOT, "test/editors/install-vscode.sh"), [INSTALLATION], { stdio: "inherit" });
    const url = await this.#serve(sandbox, settings);
    this.browser = await chromium.launch({ executablePath, args: OFFLINE_BROWSER });
    this.page = await this.browser.newPage({ viewport: { width: 1280, height: 720 } });
    this.page.setDefaultTimeout(60_000);
    this.page.context().on("request", (request) => this.requested.push(request.url()));
    await this.page.goto(`${url}/?folder=${encodeURIComponent(virtual ? "memory:/project" : sandbox.at("project"))}`);
    // Format on save is wired up in idle time, seconds after the editor is usable. An earlier save skips it silently.
    const wiredUp = () => performance.getEntriesByName("code/didCreateWorkbenchContributions/3").length > 0;
    await until("the workbench to start", () => this.page.evaluate(wiredUp), 240_000);
  }

  async #serve(sandbox, settings) {
    sandbox.write("data/User/settings.json", JSON.stringify({ ...QUIET_SETTINGS, ...settings }));
    sandbox.write("config.yaml", "auth: none\n");
    const node = path.join(INSTALLATION, "node24/bin/node");
    const codeServer = [
      path.join(INSTALLATION, "code-server/out/node/entry.js"),
      ...["--config", sandbox.at("config.yaml"), "--user-data-dir", sandbox.at("data")],
      ...["--extensions-dir", sandbox.at("extensions"), "--disable-telemetry", "--disable-update-check"],
    ];
    // Without the sandbox's commands on PATH, the extension can only be using the server that it brings.
    const env = { PATH: process.env.PATH, HOME: sandbox.root, TMPDIR: sandbox.root, EXTENSIONS_GALLERY: "{}" };
    execFileSync(node, [...codeServer, "--install-extension", path.join(ROOT, "treemolu.vsix")], { env });

    const flags = ["--bind-addr", "127.0.0.1:0", "--disable-workspace-trust", "--disable-proxy"];
    this.server = spawn(node, [...codeServer, ...flags], { env, detached: true, stdio: ["ignore", "pipe", "ignore"] });
    this.exited = once(this.server, "exit");
    let log = "";
    this.server.stdout.on("data", (chunk) => (log += chunk));
    return until("code-server to listen", () => /listening on (http:\/\/127\.0\.0\.1:\d+)/.exec(log)?.[1]);
  }

  async open(file) {
    await this.page.getByRole("treeitem", { name: file }).first().dblclick();
    await this.page.locator(".tab.active", { hasText: file }).waitFor();
    await this.page.locator(".editor-instance .view-lines").click();
  }

  async press(...keys) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  type(text) {
    return this.page.keyboard.type(text, { delay: 10 });
  }

  async command(title) {
    await this.press("F1");
    await this.page.locator(".quick-input-box input").fill(`>${title}`);
    await this.page.locator(".quick-input-list").getByText(title, { exact: true }).first().click();
  }

  /** Waits until the language status item says this. */
  async status(text) {
    await until(`the status "${text}"`, async () => {
      const label = await this.page.locator('[id="status.languageStatus"]').getAttribute("aria-label");
      return label.includes(text);
    });
  }

  screenshot(name) {
    return this.page?.screenshot({ path: path.join(INSTALLATION, "screenshots", `${name.replace(/\W+/g, "-")}.png`) });
  }

  async stop() {
    await this.browser?.close();
    if (!this.server || this.server.exitCode !== null) return;
    process.kill(-this.server.pid, "SIGKILL");
    await this.exited;
  }
}
