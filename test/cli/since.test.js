import { expect } from "chai";
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { BROKEN, cleanEnvironment, MESSY, project, TIDY } from "./command.js";

const OLD = "a  =  1\n\nb  =  2\n\nc  =  3\n";
const EDITED = OLD.replace("2", "20");
const MENDED = "a  =  1\n\nb = 20\n\nc  =  3\n";

/** A project whose files are all committed. */
function repository(files) {
  const space = project(files);
  const git = (...words) => {
    const identity = ["-c", "user.name=Test", "-c", "user.email=test@example.org"];
    const env = cleanEnvironment(space.root);
    const { status, stderr } = spawnSync("git", [...identity, ...words], { cwd: space.root, env, encoding: "utf8" });
    expect(status, stderr).to.equal(0);
  };
  git("init");
  git("add", ".");
  git("commit", "-m", "Start");
  return { ...space, git };
}

describe("--since", () => {
  before(function () {
    if (spawnSync("git", ["--version"]).error) this.skip();
  });

  it("formats the changed lines, new files whole, and nothing else", () => {
    const { run, read, write, git } = repository({
      "A.hs": OLD,
      "Same.hs": OLD,
      "Bad.hs": BROKEN,
      ".gitignore": "Out.hs",
    });
    write("A.hs", EDITED);
    for (const name of ["Added.hs", "sub/Untracked.hs", "Out.hs"]) write(name, MESSY);
    git("add", "Added.hs");
    expect(run("--since HEAD --mode check").status).to.equal(100);
    expect(run("--since HEAD -i")).to.include({ status: 0, stderr: "" });
    const names = ["A.hs", "Same.hs", "Added.hs", "sub/Untracked.hs", "Out.hs"];
    expect(names.map(read)).to.eql([MENDED, OLD, TIDY, TIDY, MESSY]);
    expect(run("--since HEAD --mode check .").status).to.equal(0);
  });

  it("counts committed changes, from a folder below the root, whatever git's settings", () => {
    const { run, write, git, at } = repository({ "src/A.hs": OLD });
    write("src/A.hs", EDITED);
    git("commit", "-am", "Edit");
    for (const setting of ["diff.noprefix=true", "diff.context=9", "color.diff=always", "diff.external=false"])
      git("config", ...setting.split("="));
    const options = { cwd: at("src"), env: { GIT_DIFF_OPTS: "--unified=9" } };
    expect(run("--since HEAD~1 A.hs", options).stdout).to.equal(MENDED);
    expect(run("--since HEAD A.hs", options).stdout).to.equal(EDITED);
  });

  it("follows a renamed file, and leaves alone one that only lost lines", () => {
    const { run, read, write, git } = repository({
      "A.hs": OLD + "-- A note that makes the file recognisable.\n",
      "B.hs": `${OLD}d = 4\n`,
    });
    git("mv", "A.hs", "Moved.hs");
    write("Moved.hs", read("Moved.hs").replace(OLD, EDITED));
    write("B.hs", OLD);
    run("--since HEAD -i");
    expect(read("Moved.hs")).to.include(MENDED);
    expect(read("B.hs")).to.equal(OLD);
  });

  it("reads odd file names, and lines that look like a diff's header", () => {
    const names = ["A b.hs", "Ä.hs", ...(process.platform === "win32" ? [] : ['Q"\t.hs'])];
    const tail = "\n{-\n++ b/Other.hs\n-}\n";
    const { run, read, write } = repository(Object.fromEntries(names.map((name) => [name, OLD])));
    for (const name of names) write(name, EDITED + tail);
    run("--since HEAD -i");
    for (const name of names) expect(read(name)).to.equal(MENDED + tail);
  });

  it("keeps CRLF and a byte order mark", () => {
    const windows = (text) => `\uFEFF${text.replaceAll("\n", "\r\n")}`;
    const { run, read, write } = repository({ "A.hs": windows(OLD) });
    write("A.hs", windows(EDITED));
    run("--since HEAD -i");
    expect(read("A.hs")).to.equal(windows(MENDED));
  });

  it("refuses a bad revision, and never hands it to git as an option", () => {
    const { run, read, write, at } = repository({ "A.hs": OLD });
    write("A.hs", EDITED);
    for (const revision of ["nowhere", "--output=leak", "", "HEAD\nHEAD", "HEAD:A.hs"]) {
      const { status, stderr } = run(["-i", `--since=${revision}`]);
      expect(status).to.equal(1);
      expect(stderr).to.include(`${JSON.stringify(revision)} is not a revision of`);
    }
    expect(fs.existsSync(at("leak"))).to.equal(false);
    expect(read("A.hs")).to.equal(EDITED);
  });

  it("says what is missing: a repository, git or a file", () => {
    const { run, root } = project({ "A.hs": MESSY });
    const outside = run("--since HEAD .", { env: { GIT_CEILING_DIRECTORIES: `${root}/..` } });
    expect(outside.status).to.equal(1);
    expect(outside.stderr).to.include("--since finds no git repository at");
    expect(run("--since HEAD .", { env: { PATH: root } }).stderr).to.include("--since needs git");
    expect(run("--since HEAD -", { input: MESSY }).stderr).to.include("cannot take standard input");
    expect(repository({ "A.hs": OLD }).run("--since HEAD Gone.hs").stderr).to.include("Gone.hs: error: cannot read");
  });
});
