import { expect } from "chai";
import { execFileSync } from "node:child_process";
import { createSandbox, findProgram, snippet } from "./sandbox.js";

/** Before Emacs 29, Eglot is a package, and a batch run activates none by itself. */
const FIND_EGLOT = `(package-initialize)
(unless (fboundp 'eglot-ensure) (error "Emacs %s has no Eglot" emacs-version))`;

/** Stands in for the package haskell-mode, of which the set-up needs only the name and the hook. */
const HASKELL_MODE = `(define-derived-mode haskell-mode prog-mode "Haskell")
(add-to-list 'auto-mode-alist '("\\\\.hs\\\\'" . haskell-mode))`;

/** Eglot connects after the next command, and a batch run has no command loop. */
const STEPS = `(find-file "Main.hs")
(run-hooks 'post-command-hook)
(while (not (eglot-managed-p)) (accept-process-output nil 0.1))
(insert "two=2\\n")
(save-buffer)`;

describe("Emacs", () => {
  it("formats on save with Eglot", () => {
    const sandbox = createSandbox();
    sandbox.write("project/Main.hs", "main = do\n  print   '🌳'\n");
    sandbox.write("init.el", [FIND_EGLOT, HASKELL_MODE, snippet("emacs-eglot"), STEPS].join("\n"));
    const options = { cwd: sandbox.at("project"), env: sandbox.env, stdio: "pipe", timeout: 120_000 };
    execFileSync(findProgram("emacs"), ["--batch", "--load", "../init.el"], options);
    expect(sandbox.read("project/Main.hs")).to.equal("two = 2\nmain = do\n   print '🌳'\n");
  });
});
