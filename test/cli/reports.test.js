import { expect } from "chai";
import { hunksBetween } from "../../server/src/cli/diff.ts";
import { hunkText } from "../../server/src/cli/report/text.ts";
import { BROKEN, MESSY, project, runOn, TIDY } from "./command.js";

describe("the diff", () => {
  const diff = (before, after) => hunksBetween(before, after).map((hunk) => hunkText(hunk));
  const lines = (letters) => [...letters].map((letter) => letter.trim()).join("\n");

  it("joins changes that are at most six lines apart", () => {
    expect(diff(lines("xabcdefy"), lines("XabcdefY"))).to.have.length(1);
    expect(diff(lines("xabcdefgy"), lines("XZabcdefgY"))).to.eql([
      "@@ -1,4 +1,5 @@\n- x\n+ X\n+ Z\n  a\n  b\n  c\n",
      "@@ -6,4 +7,4 @@\n  e\n  f\n  g\n- y\n+ Y\n",
    ]);
  });

  it("drops empty context at the ends of a hunk, and shows empty lines without trailing space", () => {
    expect(diff(lines("a  b x  "), lines("a  b X  "))).to.eql(["@@ -4,3 +4,3 @@\n  b\n\n- x\n+ X\n"]);
    expect(diff("a", "a\n")).to.eql(["@@ -1,1 +1,2 @@\n  a\n+\n"]);
  });

  it("stays correct for texts that differ too much to search", () => {
    const before = Array.from({ length: 3000 }, (_, i) => `line ${i}`);
    const [{ lines: all }] = hunksBetween(before.join("\n"), before.toReversed().join("\n"));
    expect(all.filter(({ sign }) => sign !== "-").map(({ text }) => text)).to.eql(before.toReversed());
  });
});

describe("the command's reports", () => {
  it("shows Fourmolu's diff on standard error", () => {
    const stderr = "A.hs\n@@ -1,2 +1,2 @@\n  w = 0\n- x  =  1\n+ x = 1\n";
    expect(runOn(`w = 0\n${MESSY}`, ["-m", "check"])).to.include({ status: 100, stdout: "", stderr });
  });

  it("colours it on request, and by default on a terminal", () => {
    const colored =
      "\x1b[1mA.hs\x1b[0m\n\x1b[36m@@ -1,1 +1,1 @@\x1b[0m\n\x1b[31m- x  =  1\n\x1b[0m\x1b[32m+ x = 1\n\x1b[0m";
    const terminal = { preload: "slow-terminal" };
    expect(runOn(MESSY, ["-m", "check", "--color", "always"]).stderr).to.equal(colored);
    expect(runOn(MESSY, ["-m", "check"], terminal).stderr).to.equal(colored);
    expect(runOn(MESSY, ["-m", "check", "--color", "never"], terminal).stderr).not.to.include("\x1b");
  });

  it("counts files on a terminal during a long run, and wipes the count", () => {
    const { stderr } = project({ "A.hs": TIDY, "B.hs": TIDY }).run("-m check .", { preload: "slow-terminal" });
    expect(stderr).to.equal("\r\x1b[KFormatted 1 of 2 files\r\x1b[K");
  });

  it("warns on standard error and still succeeds, even with --quiet", () => {
    const files = { "fourmolu.yaml": "respectfull: no", "A.hs": "import A hiding (a)\nimport A hiding (b)\n" };
    const { status, stdout, stderr } = project(files).run("-q A.hs");
    expect({ status, stdout }).to.eql({ status: 0, stdout: "import A hiding (a, b)\n" });
    expect(stderr).to.match(/fourmolu\.yaml:1:1: warning: .*respectful\nA\.hs:\d:1: warning: .*hid/);
  });

  it("writes escaped annotations for GitHub, with paths from the repository's root", () => {
    const { run, root, at } = project({ "p/a,b%.hs": `w = 0\nx  =  1 % 2\n`, "p/B.hs": BROKEN });
    const { status, stdout, stderr } = run("-m check --reporter github .", {
      cwd: at("p"),
      env: { GITHUB_WORKSPACE: root },
    });
    const [error, difference, ...rest] = stdout.split("\n");
    expect(error).to.match(/^::error file=p\/B\.hs,line=2,col=\d+,title=Treemolu::p\/B\.hs: ./);
    expect(difference).to.equal(
      "::error file=p/a%2Cb%25.hs,line=2,endLine=2,title=Not formatted::" +
        "p/a,b%25.hs: @@ -1,2 +1,2 @@%0A  w = 0%0A- x  =  1 %25 2%0A+ x = 1 %25 2",
    );
    expect({ status, stderr }).to.eql({ status: 102, stderr: "" });
    expect(rest.at(-2)).to.equal("Files not formatted: 1. Files with errors: 1.");
  });

  it("takes those paths from the repository where it is checked out below the workspace", () => {
    const { run, root, at } = project({ "repo/.git": "", "repo/p/src/A.hs": MESSY });
    const { stdout } = run("-m check --reporter github src", { cwd: at("repo/p"), env: { GITHUB_WORKSPACE: root } });
    expect(stdout).to.match(/^::error file=p\/src\/A\.hs,/);
  });

  it("stays within GitHub's limits: real errors first, one annotation a file, and the whole diff as plain text", () => {
    const many = Array.from({ length: 400 }, (_, index) => (index % 10 ? `x${index} = 1\n` : `x${index}=1\n`)).join("");
    const files = { "A.hs": many, "B.hs": "{-\n::error::Int\n-}\nb=1\n", "C.hs": BROKEN };
    const { stdout } = project(files).run("-m check --reporter github .");
    const [, commands, , log] = /^([^]*)::stop-commands::(\S+)\n([^]*)::\2::\n.*\n$/.exec(stdout);
    expect(commands.match(/(?<=file=)[^,]*/g)).to.eql(["C.hs", "A.hs", "B.hs"]);
    for (const line of commands.split("\n")) expect(decodeURIComponent(line)).to.have.length.below(4096);
    expect(log).to.include("+ x390 = 1\n").and.include("::error::Int");
  });
});
