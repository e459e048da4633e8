import { expect } from "chai";
import { BROKEN, MESSY, project, TIDY } from "./command.js";

describe("the command's worker threads", () => {
  const padding = (index) => `-- ${"padding ".repeat(8000 + index * 50)}${index}\n`;
  const names = Array.from({ length: 40 }, (_, index) => `M${index + 10}.hs`);
  const files = Object.fromEntries(names.map((name, index) => [name, padding(index) + MESSY.repeat(200)]));
  const tidy = names.map((_, index) => padding(index) + TIDY.repeat(200));
  const options = { preload: "three-cores" };

  it("are not started for a few small files", () => {
    expect(project({ "A.hs": MESSY, "B.hs": MESSY }).run(".", options)).to.include({ stdout: TIDY + TIDY, stderr: "" });
  });

  it("share a large run, whose output keeps its order", () => {
    const { stdout, stderr } = project(files).run(".", options);
    expect(stderr).to.equal("worker\nworker\n");
    expect(stdout === tidy.join("")).to.equal(true);
  });

  it("rewrite every good file of a large run", () => {
    const { run, read } = project({ ...files, "Bad.hs": BROKEN });
    const { status, stderr } = run("-i .", options);
    expect(status).to.equal(102);
    expect(stderr).to.include("Bad.hs:2:");
    expect(names.filter((name, index) => read(name) !== tidy[index])).to.eql([]);
  });

  it("cost only the file in hand when they die", () => {
    const dying = `require("node:worker_threads").parentPort.once("message", ({ next }) => {
      Atomics.add(next, 0, 1);
      throw new Error("out of memory");
    });`;
    const { run, read, at } = project({ ...files, "dying.cjs": dying });
    const { stderr } = run("-i .", { ...options, env: { WORKER_ENTRY: at("dying.cjs") } });
    const left = names.filter((name, index) => read(name) !== tidy[index]);
    expect(left.length).to.be.at.most(2);
    expect(stderr.match(/^\S+(?=: error: .*out of memory)/gm) ?? []).to.eql(left);
  });
});
