import { expect } from "chai";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { chromium } from "playwright-core";
import { OPTIONS } from "../../shared/src/options/catalog.ts";

const DIST = new URL("../../playground/dist/", import.meta.url);
const PAGE = new URL("index.html", DIST).href;
const BROWSERS = [process.env.CHROMIUM, "/usr/bin/chromium", "/usr/bin/chromium-browser", "/usr/bin/google-chrome"];
const DO_BLOCK = "main = do\n print  1\n print 2\n";
const indented = (width) => `main = do\n${" ".repeat(width)}print 1\n${" ".repeat(width)}print 2\n`;

describe("the playground", () => {
  let browser, context, page, faults, requests;

  const field = (key) => page.locator(`[name="${key}"]`);
  const click = (id) => page.locator(`#${id}`).click();
  const clipboard = () => page.evaluate(() => navigator.clipboard.readText());
  const shows = (selector, hasText) => page.locator(selector, { hasText }).first().waitFor();

  async function replaceText(id, text) {
    await page.locator(`#${id} .cm-content`).focus();
    await page.keyboard.press("ControlOrMeta+A");
    await page.keyboard.insertText(text);
  }

  async function expectText(id, expected) {
    const holds = ([selector, text]) =>
      [...document.querySelectorAll(selector)].map((line) => line.textContent).join("\n") === text;
    // The assertion below says more than a timeout would.
    await page.waitForFunction(holds, [`#${id} .cm-line`, expected]).catch(() => {});
    expect((await page.locator(`#${id} .cm-line`).allTextContents()).join("\n")).to.equal(expected);
  }

  before(async () => {
    const executablePath = BROWSERS.find((path) => path && existsSync(path));
    if (!executablePath) throw new Error("Install Chromium, or set CHROMIUM to its path.");
    browser = await chromium.launch({ executablePath });
  });

  beforeEach(async () => {
    context = await browser.newContext({ permissions: ["clipboard-read", "clipboard-write"] });
    context.setDefaultTimeout(20000);
    [faults, requests] = [[], []];
    context.on("request", (request) => requests.push(request.url()));
    context.on("weberror", (failure) => faults.push(failure.error().message));
    context.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    page = await context.newPage();
    await page.goto(PAGE);
    await shows("#status", "Formatted.");
  });

  afterEach(async () => {
    await context.close();
    expect(faults).to.deep.equal([]);
  });

  after(() => browser?.close());

  it("formats as you type, and asks for nothing but its own files", async () => {
    await replaceText("source", DO_BLOCK);
    await expectText("result", indented(4));
    await click("copy-result");
    expect(await clipboard()).to.equal(indented(4));
    expect(requests.filter((url) => !url.startsWith(DIST.href) && !url.startsWith("blob:"))).to.deep.equal([]);
  });

  it("works from a web server too", async () => {
    const types = { "/index.html": "text/html", "/main.js": "text/javascript", "/style.css": "text/css" };
    const server = createServer(({ url }, response) => {
      if (url in types) response.setHeader("Content-Type", types[url]).end(readFileSync(new URL(`.${url}`, DIST)));
      else response.writeHead(404).end();
    });
    await once(server.listen(0, "127.0.0.1"), "listening");
    try {
      await page.goto(`http://127.0.0.1:${server.address().port}/index.html`);
      await replaceText("source", DO_BLOCK);
      await expectText("result", indented(4));
    } finally {
      server.close();
    }
  });

  it("marks an error where it is, and recovers", async () => {
    await replaceText("source", 'a = 1\nb = "open\n');
    await shows("#status[data-severity=error]", "Line 2");
    await shows("#source .cm-line:has(.cm-lintRange-error)", "b = ");
    expect(await page.locator("#result.stale").count()).to.equal(1);
    await replaceText("source", "a = 1\n");
    await shows("#status", "Already formatted.");
    expect(await page.locator("#result.stale, .cm-lintRange-error").count()).to.equal(0);
  });

  it("has a field for every option", async () => {
    const names = await page.locator("#options [name]").evaluateAll((fields) => fields.map(({ name }) => name));
    expect(names).to.deep.equal(OPTIONS.map(({ key }) => key));
  });

  it("writes what the form changes into the YAML", async () => {
    await replaceText("source", DO_BLOCK);
    await field("indentation").fill("2");
    await field("comma-style").selectOption("trailing");
    await field("respectful").uncheck();
    await field("fixities").pressSequentially("infixr 5 +++");
    await expectText(
      "config",
      "indentation: 2\ncomma-style: trailing\nrespectful: false\nfixities:\n  - infixr 5 +++\n",
    );
    await expectText("result", indented(2));
    await click("use-defaults");
    await expectText("result", indented(4));
    expect(await field("respectful").isChecked()).to.equal(true);
    await click("use-ormolu");
    await expectText("result", indented(2));
  });

  it("shows the sample before and after line-width", async () => {
    const longLine = /^tallest count wanted = map species/;
    await shows("#result .cm-line", longLine);
    await click("fit-lines");
    await shows("#result .cm-line", /^ {8}\. take count$/);
    await shows("#config", "line-width: 50");
    await click("fit-lines");
    await shows("#result .cm-line", longLine);
  });

  it("takes a pasted fourmolu.yaml into the form", async () => {
    await replaceText("source", DO_BLOCK);
    await replaceText("config", "indentation: 3\nindent-wheres: yes\nlet-styel: inline\n");
    await expectText("result", indented(3));
    expect(await field("indentation").inputValue()).to.equal("3");
    expect(await field("indent-wheres").isChecked()).to.equal(true);
    await shows("#config-status[data-severity=warning]", /Line 3.*let-style/);
  });

  it("says what is wrong with a fourmolu.yaml", async () => {
    await replaceText("config", "indentation: 3\ncomma-style: sideways\n");
    await shows("#config-status[data-severity=error]", /Line 2.*leading or trailing/);
    await shows("#status", "Not formatted");
  });

  it("restores the state from a link", async () => {
    const comment = "-- λ & 100% + #\n";
    await replaceText("source", comment + DO_BLOCK);
    await field("indentation").fill("2");
    await click("copy-link");
    const link = await clipboard();
    page = await context.newPage();
    await page.goto(link);
    await expectText("source", comment + DO_BLOCK);
    await expectText("result", comment + indented(2));
  });

  it("opens with the sample if a link is damaged", async () => {
    await page.goto(`${PAGE}#%E0%A4%A&=`);
    await page.reload();
    await shows("#result", "module Orchard");
  });

  it("keeps markup as text", async () => {
    const markup = "<img src=x><b>bold</b>";
    await replaceText("source", `x = "${markup}"\n`);
    await replaceText("config", `${markup}: 1\n`);
    await expectText("result", `x = "${markup}"\n`);
    await shows("#config-status", markup);
    expect(await page.locator("b, img[src=x]").count()).to.equal(0);
  });

  it("sets the result beside the source, or below it on a narrow screen", async () => {
    const boxes = () => Promise.all(["#source", "#result"].map((id) => page.locator(id).boundingBox()));
    const [left, right] = await boxes();
    expect(right.x).to.be.at.least(left.x + left.width);
    await page.setViewportSize({ width: 360, height: 740 });
    const [top, bottom] = await boxes();
    expect(bottom.y).to.be.at.least(top.y + top.height);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).to.equal(360);
  });
});
