/** Ties the page together. The YAML is the one record of the options: the form edits it and mirrors it. */
import { haskell } from "@codemirror/legacy-modes/mode/haskell";
import { yaml } from "@codemirror/legacy-modes/mode/yaml";
import { stringify } from "yaml";
import { VERSION_KEYS } from "../../shared/src/editions/releases";
import { parseConfig } from "../../shared/src/options/config-text";
import { ORMOLU_STYLE } from "../../shared/src/options/presets";
import { requestFor } from "../../shared/src/request";
import { isMapping } from "../../shared/src/options/validate";
import { readYaml, type SettingsNotice } from "../../shared/src/options/yaml";
import type { FormatResult } from "../../shared/src/result";
import { BackgroundFormatter, type Job } from "./background-formatter";
import { Editor } from "./editor";
import { linkedState, linkTo } from "./link";
import { OptionsForm } from "./options-form";
import { SAMPLE } from "./sample";

const COPIED_NOTICE_MS = 1200;
/** Narrow enough for the sample to change, and for the result pane. */
const DEMO_WIDTH = 50;

const source = new Editor(byId("source"), { label: "Source", language: haskell, onChange: refresh });
const result = new Editor(byId("result"), { label: "Result", language: haskell });
const config = new Editor(byId("config"), {
  label: "fourmolu.yaml",
  language: yaml,
  hint: "All defaults. Paste your file here.",
  onChange: refresh,
});
const form = new OptionsForm(byId("options"), (key, value) => writeConfig({ ...settings, [key]: value }));
const formatter = new BackgroundFormatter(showResult, (message) => showFailure(`The formatter failed: ${message}`));

/** What the form last wrote, or else the last valid YAML. */
let settings: object = {};

function byId(id: string): HTMLElement {
  const element = document.getElementById(id);
  if (!element) throw new Error(`The page has no #${id}`);
  return element;
}

function writeConfig(changed: object): void {
  settings = changed;
  config.text = Object.values(changed).some((value) => value !== undefined) ? stringify(changed) : "";
}

function hasDemoWidth(): boolean {
  return "line-width" in settings && settings["line-width"] === DEMO_WIDTH;
}

/** With the keys that the pinned release ignores, so that trying another release in the form loses none of them. */
function writtenSettings(): object {
  const written = readYaml(config.text, VERSION_KEYS);
  return written.ok && isMapping(written.value) ? written.value : {};
}

function refresh(): void {
  const parsed = parseConfig(config.text);
  const severity = parsed.ok ? "warning" : "error";
  const notices = parsed.ok ? parsed.warnings : [parsed.error];
  config.mark(
    severity,
    notices.map(({ line, column, message }) => ({ message, offset: config.offsetAt(line, column) })),
  );
  showStatus("config-status", severity, describe(notices));
  if (parsed.ok) {
    settings = writtenSettings();
    form.show(parsed.options);
    byId("fit-lines").ariaPressed = String(hasDemoWidth());
    formatter.submit({ text: source.text, request: requestFor(parsed.options) });
  } else {
    formatter.submit(null);
    showFailure("Not formatted: fourmolu.yaml has an error.");
  }
}

function showResult(outcome: FormatResult, { text }: Job): void {
  if (!outcome.ok) {
    source.mark("error", [outcome.error]);
    showFailure(describe([outcome.error]));
    return;
  }
  result.text = outcome.text;
  byId("result").classList.remove("stale");
  source.mark("warning", outcome.warnings);
  if (outcome.warnings.length > 0) showStatus("status", "warning", describe(outcome.warnings));
  else showStatus("status", "none", outcome.text === text ? "Already formatted." : "Formatted.");
}

/** The last good result stays, dimmed, so that the page does not flicker in the middle of an edit. */
function showFailure(message: string): void {
  byId("result").classList.add("stale");
  showStatus("status", "error", message);
}

function describe(notices: readonly SettingsNotice[]): string {
  return notices.map(({ line, column, message }) => `Line ${line}, column ${column}: ${message}`).join("\n");
}

function showStatus(id: string, severity: "error" | "warning" | "none", message: string): void {
  byId(id).dataset.severity = severity;
  byId(id).textContent = message;
}

function copyOnClick(id: string, read: () => string): void {
  const button = byId(id);
  const label = button.textContent;
  const copy = async () => {
    try {
      const text = read();
      await navigator.clipboard.writeText(text);
      button.textContent = "Copied";
    } catch {
      button.textContent = "The browser refused";
    }
    setTimeout(() => (button.textContent = label), COPIED_NOTICE_MS);
  };
  button.addEventListener("click", () => void copy());
}

function restore(): void {
  const state = linkedState({ source: SAMPLE, config: "" });
  config.text = state.config;
  source.text = state.source;
  refresh();
}

copyOnClick("copy-result", () => result.text);
// Fourmolu refuses an empty file.
copyOnClick("copy-config", () => config.text || "{}\n");
copyOnClick("copy-link", () => {
  history.replaceState(null, "", linkTo({ source: source.text, config: config.text }));
  return location.href;
});
byId("use-defaults").addEventListener("click", () => writeConfig({}));
byId("use-ormolu").addEventListener("click", () => writeConfig(ORMOLU_STYLE));
byId("fit-lines").addEventListener("click", () => {
  writeConfig({ ...settings, "line-width": hasDemoWidth() ? undefined : DEMO_WIDTH });
});
addEventListener("hashchange", restore);
restore();
