import { expect } from "chai";
import { execFileSync } from "node:child_process";
import { createSandbox, findProgram, snippet } from "./sandbox.js";

const MESSY = "one   =   1\n\nmain = do\n  print   one\n  print   two\n\ntwo   =   '🌳'\n\n\n";
const FORMATTED = "one = 1\n\nmain = do\n   print one\n   print two\n\ntwo = '🌳'\n";
const LINE_5_FORMATTED = MESSY.replace("print   two", "print two");

describe("Neovim", () => {
  let sandbox;
  beforeEach(() => (sandbox = createSandbox()));

  /** Opens a module with this init.lua, runs the Lua steps, and gives what is on disk. */
  function edit(text, init, steps) {
    sandbox.write("project/Main.hs", text);
    sandbox.write("init.lua", init);
    sandbox.write("steps.lua", `vim.cmd.edit("Main.hs")\n${steps}`);
    execFileSync(findProgram("nvim"), ["--headless", "-u", "../init.lua", "-l", "../steps.lua"], {
      cwd: sandbox.at("project"),
      env: sandbox.env,
      stdio: "pipe",
      timeout: 120_000,
    });
    return sandbox.read("project/Main.hs");
  }

  describe("with vim.lsp.config", () => {
    const ready = `
      assert(vim.wait(60000, function() return #vim.lsp.get_clients({ bufnr = 0 }) > 0 end), "no server attached")
    `;
    const withServer = (text, steps) => edit(text, snippet("neovim-lsp"), ready + steps);

    it("formats on :write", () => {
      expect(withServer(MESSY, "vim.cmd.write()")).to.equal(FORMATTED);
    });

    it("formats a visual range and leaves the rest", () => {
      expect(withServer(MESSY, "vim.cmd.normal([[5GV\\f]]) vim.cmd('noautocmd write')")).to.equal(LINE_5_FORMATTED);
    });

    it("gives a buffer without a name the project's style", () => {
      sandbox.write("project/cabal.project", "");
      const steps = `
        local client = vim.lsp.get_clients()[1]
        vim.cmd.enew()
        vim.lsp.buf_attach_client(0, client.id)
        vim.api.nvim_buf_set_lines(0, 0, -1, false, vim.fn.readfile("Main.hs"))
        vim.lsp.buf.format({ timeout_ms = 60000 })
        vim.fn.writefile(vim.api.nvim_buf_get_lines(0, 0, -1, false), "Main.hs")`;
      expect(withServer(MESSY, steps)).to.equal(FORMATTED);
    });

    it("offers the hover on operators only once it is switched on", () => {
      const hover = `
        local function offered() return #vim.lsp.get_clients({ bufnr = 0, method = "textDocument/hover" }) > 0 end
        vim.lsp.buf.format({ timeout_ms = 60000 })
        assert(not offered(), "the hover is on by default")
        local client = vim.lsp.get_clients()[1]
        client.settings.treemolu.operatorHover = true
        client:notify("workspace/didChangeConfiguration", { settings = client.settings })
        assert(vim.wait(60000, offered), "the hover was not registered")
        vim.api.nvim_win_set_cursor(0, { 1, 6 })
        local answer = client:request_sync("textDocument/hover", vim.lsp.util.make_position_params(0, "utf-16"), 60000)
        vim.fn.writefile({ answer.result.contents.value }, "Main.hs")`;
      expect(withServer("x = a + b\n", hover)).to.equal("For layout, `+` is infixl 6, from Prelude (base).\n");
    });

    it("formats .hsc and .lhs files on :write", () => {
      sandbox.write("project/A.hsc", "a  = (#const  A)\n");
      sandbox.write("project/B.lhs", "b  = 1\n\n> b  = 2\n");
      withServer(
        MESSY,
        ["A.hsc", "B.lhs"].map((file) => `vim.cmd.edit("${file}") ${ready} vim.cmd.write()\n`).join(""),
      );
      expect(sandbox.read("project/A.hsc")).to.equal("a = (#const  A)\n");
      expect(sandbox.read("project/B.lhs")).to.equal("b  = 1\n\n> b = 2\n");
    });

    it("keeps DOS line ends", () => {
      expect(withServer(MESSY.replaceAll("\n", "\r\n"), "vim.cmd.write()")).to.equal(
        FORMATTED.replaceAll("\n", "\r\n"),
      );
    });
  });

  describe("with conform.nvim", () => {
    before(function () {
      if (!process.env.CONFORM_NVIM) this.skip();
    });
    const withConform = (steps) =>
      edit(MESSY, `vim.opt.runtimepath:prepend([[${process.env.CONFORM_NVIM}]])\n${snippet("neovim-conform")}`, steps);

    it("formats on :write", () => {
      expect(withConform("vim.cmd.write()")).to.equal(FORMATTED);
    });

    it("formats a signature", () => {
      sandbox.write("project/S.hsig", "signature S where\n\nx::Int\n");
      withConform("vim.cmd.edit('S.hsig') vim.cmd.write()");
      expect(sandbox.read("project/S.hsig")).to.equal("signature S where\n\nx :: Int\n");
    });

    it("formats a visual range and leaves the rest", () => {
      const steps =
        "vim.cmd.normal('5GV') require('conform').format({ timeout_ms = 60000 }) vim.cmd('noautocmd write')";
      expect(withConform(steps)).to.equal(LINE_5_FORMATTED);
    });
  });
});
