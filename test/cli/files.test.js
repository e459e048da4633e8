import { expect } from "chai";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { utf16 } from "../project/workspace.js";
import { cleanEnvironment, CLI, COMMAND, MESSY, project, TIDY } from "./command.js";

const posixIt = process.platform === "win32" ? it.skip : it;
const namesInDiff = ({ stderr }) =>
  stderr
    .split("\n")
    .filter((line) => /^[^ @+-]/.test(line))
    .map((name) => name.replaceAll(path.sep, "/"));

describe("the files that the command reads", () => {
  it("are the .hs files below a directory, hidden ones too, but not build output", () => {
    const names = [
      "A.hs",
      ".hidden/B.hs",
      "C.lhs",
      "dist/D.hs",
      "e/dist-newstyle/E.hs",
      "e/.stack-work/F.hs",
      "e/G.hs",
    ];
    const { run } = project(Object.fromEntries(names.map((name) => [name, name === "C.lhs" ? "> a  = 1\n" : MESSY])));
    expect(namesInDiff(run("-m check . ./A.hs dist"))).to.eql([".hidden/B.hs", "A.hs", "e/G.hs"]);
    expect(namesInDiff(run("-m check dist/ C.lhs"))).to.eql(["C.lhs", "dist/D.hs"]);
    expect(run("-m check dist")).to.include({ status: 0, stderr: "" });
  });

  it("are never those of version control, whatever its folder is called", () => {
    const bare = { "bare/HEAD": "", "bare/objects/x": "", "bare/refs/heads/x.hs": MESSY };
    const stores = [".git/refs/heads/x.hs", "sub/.hg/store/x.hs", "_darcs/pristine/x.hs", ".jj/x.hs", ".svn/x.hs"];
    const { run } = project({ "A.hs": MESSY, ...bare, ...Object.fromEntries(stores.map((name) => [name, MESSY])) });
    expect(namesInDiff(run("-m check . .git .git/"))).to.eql(["A.hs"]);
  });

  posixIt("are found through links, but not around loops or through links to nothing", () => {
    const { run, at } = project({ "src/A.hs": MESSY, "other/B.hs": MESSY });
    const links = { "src/loop": ".", "src/self.hs": "self.hs", "src/.#A.hs": "nothing", "src/more": "../other" };
    for (const [link, target] of Object.entries(links)) fs.symlinkSync(target, at(link));
    expect(namesInDiff(run("-m check src"))).to.eql(["src/A.hs", "src/more/B.hs"]);
  });

  it("give the clean file's result however they were saved", () => {
    const clean = "-- | Größe\nf = do\n    g\n    h\n";
    const files = {
      "bom.hs": `\uFEFF${clean}`,
      "crlf.hs": clean.replaceAll("\n", "\r\n"),
      "mixed.hs": clean.replace("\n", "\r\n"),
      "tabs.hs": clean.replaceAll("    ", "\t"),
      "open.hs": clean.trimEnd(),
      "größe 模块/Ü.hs": clean.replace("=", " ="),
    };
    const { run, read } = project({ ...files, "empty.hs": "" });
    expect(run("-i .")).to.include({ status: 0, stderr: "" });
    for (const name of Object.keys(files)) expect(read(name), name).to.equal(clean);
    expect(read("empty.hs")).to.equal("");
  });

  it("stay untouched in another encoding, with its name, and stop no other file", () => {
    const files = {
      "big.hs": utf16(MESSY).swap16(),
      "latin.hs": Buffer.from(`${MESSY}-- café\n`, "latin1"),
      "little.hs": utf16(MESSY),
      "unmarked.hs": Buffer.from(MESSY, "utf16le"),
    };
    const { run, read, at } = project({ ...files, "plain.hs": `${MESSY}\n-- \uFFFD\n` });
    const { status, stderr } = run("-i .");
    expect(status).to.equal(102);
    expect(stderr.match(/UTF-16/g)).to.have.length(3);
    expect(stderr).to.match(/latin\.hs:2:7: error: byte 0xE9 .*code page/);
    for (const [name, bytes] of Object.entries(files)) expect(fs.readFileSync(at(name))).to.eql(bytes);
    expect(read("plain.hs")).to.equal(`${TIDY}\n-- \uFFFD\n`);
  });

  it("stay untouched when their lines end in CR alone", () => {
    const text = "f = do\r  g\r  h\r";
    const { run, read } = project({ "A.hs": text });
    const { status, stderr } = run("-i A.hs");
    expect(stderr).to.include("CR alone");
    expect([status, read("A.hs")]).to.eql([1, text]);
  });

  posixIt("are reported when they are closed to the user, and stop no other file", function () {
    const files = {
      "A.hs": MESSY,
      "closed/B.hs": MESSY,
      "C.hs": MESSY,
      "D.hs": MESSY,
      "e/fourmolu.yaml": "",
      "e/E.hs": MESSY,
    };
    const { run, at, read } = project(files);
    // Root may read anything, so the command runs as the user nobody, from a copy within that user's reach.
    const user = process.getuid() === 0 ? { uid: 65534, gid: 65534 } : {};
    fs.cpSync(path.dirname(CLI), at("dist"), { recursive: true });
    const modes = { "": 0o777, "A.hs": 0o666, closed: 0, "C.hs": 0, "D.hs": 0o444, "e/fourmolu.yaml": 0 };
    for (const [name, mode] of Object.entries(modes)) fs.chmodSync(at(name), mode);
    const { stderr, error } = run("-i .", { cli: at("dist/cli.js"), ...user });
    fs.chmodSync(at("closed"), 0o700);
    // Node itself may be installed where only root can reach it.
    if (error) this.skip();
    expect(stderr.trimEnd().split("\n")).to.eql([
      "C.hs: error: cannot read the file: permission denied",
      "D.hs: error: cannot write the file: permission denied",
      "closed: error: cannot read the directory: permission denied",
      `${at("e/fourmolu.yaml")}:1:1: error: cannot read the file: permission denied`,
    ]);
    expect([read("A.hs"), read("D.hs")]).to.eql([TIDY, MESSY]);
  });
});

describe("the files that the command writes", () => {
  it("are only those that change", () => {
    const { run, at } = project({ "A.hs": TIDY });
    const { ino, mtimeMs } = fs.statSync(at("A.hs"));
    expect(run("-i A.hs").status).to.equal(0);
    expect(fs.statSync(at("A.hs"))).to.include({ ino, mtimeMs });
  });

  posixIt("keep their mode bits and the links to them", () => {
    const { run, at, read } = project({ "real/A.hs": MESSY });
    fs.chmodSync(at("real/A.hs"), 0o751);
    fs.symlinkSync("real/A.hs", at("A.hs"));
    expect(run("-i .")).to.include({ status: 0, stderr: "" });
    expect(read("real/A.hs")).to.equal(TIDY);
    expect(fs.readlinkSync(at("A.hs"))).to.equal("real/A.hs");
    expect(fs.statSync(at("real/A.hs")).mode & 0o7777).to.equal(0o751);
  });

  it("stay the same files, so that their access lists and hard links hold", () => {
    const { run, at, read, root } = project({ "Shorter.hs": MESSY, "Longer.hs": "x=1" });
    for (const name of ["Shorter", "Longer"]) fs.linkSync(at(`${name}.hs`), at(name));
    expect(run("-i .")).to.include({ status: 0, stderr: "" });
    expect([read("Shorter"), read("Longer")]).to.eql([TIDY, TIDY]);
    expect(fs.readdirSync(root)).to.have.length(4);
  });

  it("are never read-only ones, even for root", () => {
    const { run, at, read } = project({ "A.hs": MESSY });
    fs.chmodSync(at("A.hs"), 0o444);
    expect(run("-i A.hs")).to.include({ status: 1, stderr: "A.hs: error: cannot write the file: permission denied\n" });
    expect(read("A.hs")).to.equal(MESSY);
  });

  function troubled(mishap) {
    const { run, read, root } = project({ "A.hs": MESSY });
    const result = run("-i A.hs", { preload: "troubled-file", env: { MISHAP: mishap } });
    const copies = fs.readdirSync(root).filter((name) => name !== "A.hs");
    return { ...result, text: read("A.hs"), copies: copies.map(read) };
  }

  it("get their old text back when the write fails half-way", () => {
    expect(troubled("one failed write")).to.deep.include({ status: 1, text: MESSY, copies: [] });
  });

  it("leave their text in a named copy when even that fails", () => {
    const { stderr, ...rest } = troubled("failing disk");
    expect(stderr).to.match(/Its formatted text is in .*\.treemolu-\w+\.tmp/);
    expect(rest).to.deep.include({ status: 1, copies: [TIDY] });
  });

  posixIt("are sound code after a kill just before they are cut to length", () => {
    expect(troubled("kill")).to.deep.include({ signal: "SIGKILL", text: `${TIDY}\n\n`, copies: [TIDY] });
  });

  it("are waited for while a scanner holds them on Windows, and its hold on the copy is no failure", () => {
    expect(troubled("scanner")).to.deep.include({ status: 0, stderr: "", text: TIDY });
  });

  function interrupted(mishap) {
    const { run, read, root } = project({ "A.hs": `${MESSY}\n`, "B.hs": MESSY });
    const result = run("-i .", { preload: "interrupted-write", env: { MISHAP: mishap } });
    return { ...result, texts: [read("A.hs"), read("B.hs")], names: fs.readdirSync(root) };
  }

  posixIt("keep their old text when the disk is full", () => {
    const { stderr, ...rest } = interrupted("full disk");
    expect(stderr).to.include("A.hs: error: cannot write the file: no space left on device");
    expect(rest).to.deep.include({ status: 102, texts: [`${MESSY}\n`, MESSY], names: ["A.hs", "B.hs"] });
  });

  posixIt("keep their old text past a size limit", () => {
    const text = MESSY.repeat(1000);
    const { root, read } = project({ "A.hs": text });
    const script = 'ulimit -f 1 && exec "$0" "$@" -i A.hs';
    const { status, stderr } = spawnSync("sh", ["-c", script, ...COMMAND], {
      cwd: root,
      env: cleanEnvironment(root),
    });
    expect(String(stderr)).to.include("file too large");
    expect([status, read("A.hs"), fs.readdirSync(root)]).to.eql([1, text, ["A.hs"]]);
  });

  posixIt("keep their old text after a kill in mid-write", () => {
    expect(interrupted("SIGKILL")).to.deep.include({ signal: "SIGKILL", texts: [`${MESSY}\n`, MESSY] });
  });

  for (const signal of ["SIGINT", "SIGTERM"]) {
    posixIt(`are finished before ${signal} ends the run, with no litter`, () => {
      expect(interrupted(signal)).to.deep.include({
        signal,
        stderr: "",
        texts: [TIDY, MESSY],
        names: ["A.hs", "B.hs"],
      });
    });
  }

  it("are not overwritten when they changed meanwhile", () => {
    const { stderr, ...rest } = interrupted("edit");
    expect(stderr).to.include("A.hs: error: the file changed");
    expect(rest).to.deep.include({ status: 102, texts: ["edited = True\n", TIDY], names: ["A.hs", "B.hs"] });
  });

  it("may be a pipe that its reader has closed", async () => {
    const { root } = project({ "A.hs": MESSY, "B.hs": MESSY });
    const child = spawn(COMMAND[0], [...COMMAND.slice(1), "."], { cwd: root, env: cleanEnvironment(root) });
    child.stdout.destroy();
    const [stderr, [status]] = await Promise.all([child.stderr.toArray(), once(child, "close")]);
    expect({ status, stderr }).to.eql({ status: 0, stderr: [] });
  });
});
