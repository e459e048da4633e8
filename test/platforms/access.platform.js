import { expect } from "chai";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { CLI, MESSY, project, TIDY } from "../cli/command.js";
import { findProgram } from "../editors/sandbox.js";

const NOBODY = 65534;

describe("Rewriting", () => {
  it("keeps a file's access control list, and gives it nothing of its folder's default one", () => {
    const { run, root, read } = project({ "A.hs": MESSY, "B.hs": MESSY });
    const tool = (name, ...words) => execFileSync(findProgram(name), words, { cwd: root, encoding: "utf8" });
    tool("setfacl", "--set", `u::rw,u:${NOBODY}:rw,g::-,o::-`, "A.hs");
    tool("setfacl", "--default", "--modify", `u:${NOBODY}:rw`, ".");
    const before = tool("getfacl", "A.hs", "B.hs");
    expect(run("-i .").status).to.equal(0);
    expect([read("A.hs"), read("B.hs"), tool("getfacl", "A.hs", "B.hs")]).to.eql([TIDY, TIDY, before]);
  });

  it("works on another user's writable file in a sticky folder", function () {
    // Only root can act as two users.
    if (process.getuid() !== 0) this.skip();
    const { run, at, read } = project({ "A.hs": MESSY });
    fs.cpSync(path.dirname(CLI), at("dist"), { recursive: true });
    fs.chmodSync(at(""), 0o1777);
    fs.chmodSync(at("A.hs"), 0o666);
    expect(run("-i A.hs", { cli: at("dist/cli.js"), uid: NOBODY, gid: NOBODY })).to.include({ status: 0, stderr: "" });
    expect([read("A.hs"), fs.statSync(at("A.hs")).uid]).to.eql([TIDY, 0]);
  });
});
