import { expect } from "chai";
import { project } from "./command.js";

const FILES = { "A.hsc": "a  = (#const  A)\n", "B.lhs": "b  = 1\n\n> b  = 2\n" };
const RESULTS = { "A.hsc": "a = (#const  A)\n", "B.lhs": "b  = 1\n\n> b = 2\n" };

describe(".hsc and .lhs files", () => {
  it("are formatted when named, and not in a walk unless included", () => {
    const { run, read, write } = project(FILES);
    expect(run("-i .").status).to.equal(0);
    expect([read("A.hsc"), read("B.lhs")]).to.eql(Object.values(FILES));
    run("-i A.hsc");
    write("fourmolu.yaml", 'include: ["*.lhs"]\n');
    run("-i .");
    expect([read("A.hsc"), read("B.lhs")]).to.eql(Object.values(RESULTS));
  });

  it("are formatted on standard input", () => {
    const { run } = project({});
    for (const [name, input] of Object.entries(FILES)) {
      expect(run(`--stdin-input-file ${name}`, { input }).stdout).to.equal(RESULTS[name]);
    }
  });

  it("keep their constructs under the name of another buffer, or none", () => {
    const { run } = project({ "Main.hsc": "", "Other.hs": "" });
    const input = FILES["A.hsc"];
    for (const args of [["--stdin-input-file", "Other.hs"], ["--no-cabal"]])
      expect(run(args, { input }).stdout).to.equal(RESULTS["A.hsc"]);
  });
});

describe("--cpp-branches format", () => {
  it("says why a branch stays only under --debug", () => {
    const { run } = project({ "A.hs": "{-# LANGUAGE CPP #-}\n\n#if A\na  = )\n#else\na  = 1\n#endif\n" });
    const plain = run("--cpp-branches format A.hs");
    expect(plain.stdout).to.contain("a  = )\n#else\na = 1\n");
    expect(plain.stderr).to.equal("");
    expect(run("--cpp-branches format --debug A.hs").stderr).to.match(/A\.hs:4:6.*this branch stays as written/s);
  });
});
