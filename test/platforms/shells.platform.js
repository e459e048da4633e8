import { expect } from "chai";
import { execFileSync } from "node:child_process";
import { createSandbox, findProgram } from "../editors/sandbox.js";
import { until } from "../lsp/support.js";

/** How docs/installing.md has each shell load its completions. */
const SET_UPS = [
  ["bash", ["--norc"], 'eval "$(treemolu --bash-completion-script)"'],
  ["zsh", ["-f"], 'autoload compinit; compinit -u; eval "$(treemolu --zsh-completion-script)"'],
  ["zsh", ["-f"], "treemolu --zsh-completion-script > ../_treemolu; fpath+=~; autoload compinit; compinit -u"],
  ["fish", ["--no-config"], "treemolu --fish-completion-script | source"],
];

/** What is typed before the Tab key, and what that adds. */
const COMPLETIONS = [
  ["--check-idem", "potence"],
  ["--mode ch", "eck"],
  ["--mode=inp", "lace"],
  ["-m std", "out"],
  ["--comma-style tr", "ailing"],
  ["--config four", "molu.yaml"],
  ["-i Ma", "in.hs"],
];

describe("Completion", () => {
  let sandbox;
  const tmux = (...args) =>
    execFileSync(findProgram("tmux"), ["-S", sandbox.at("tmux"), ...args], { env: sandbox.env, encoding: "utf8" });
  const shows = (text) => until(text, () => tmux("capture-pane", "-p").includes(text));

  beforeEach(() => (sandbox = createSandbox()));
  afterEach(() => tmux("kill-server"));

  for (const [shell, flags, setUp] of SET_UPS) {
    it(`works in ${shell} after ${setUp}`, async () => {
      sandbox.write("project/Main.hs", "");
      tmux("new-session", "-d", "-x", "200", "-c", sandbox.at("project"), findProgram(shell), ...flags);
      tmux("send-keys", `${setUp}; echo rea'dy'`, "Enter");
      await shows("ready");
      for (const [typed, added] of COMPLETIONS) {
        tmux("send-keys", `treemolu ${typed}`, "Tab");
        await shows(`treemolu ${typed}${added}`);
        tmux("send-keys", "C-u");
      }
      expect(tmux("capture-pane", "-p")).not.to.match(/error|not found|invalid/i);
    });
  }
});
