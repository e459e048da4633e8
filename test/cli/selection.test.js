import { expect } from "chai";
import { MESSY, project, TIDY } from "./command.js";

/** The files that a check of these arguments finds unformatted. */
function checked(config, names, args = ".", more = {}) {
  const { run } = project({
    "fourmolu.yaml": config,
    ...Object.fromEntries(names.map((name) => [name, MESSY])),
    ...more,
  });
  const { stderr } = run(`-q --mode check ${args}`);
  return [...stderr.matchAll(/^(.+)\n@@/gm)].map(([, name]) => name.replaceAll("\\", "/"));
}

describe("exclude", () => {
  it("takes patterns as .gitignore does", () => {
    const config = 'exclude: [vendor/, /Top.hs, "*_pb.hs", "!Keep_pb.hs", "src/**/Gen", ./Dot.hs]';
    const gone = ["vendor/A.hs", "src/vendor/A.hs", "Top.hs", "src/A_pb.hs", "src/a/b/Gen/A.hs", "Dot.hs"];
    const kept = ["Keep_pb.hs", "Vendor2/A.hs", "src/Top.hs", "src/B_PB.hs", "vendor.hs"];
    expect(checked(config, [...gone, ...kept])).to.have.members(kept);
  });

  it("is relative to its file, and reaches below a nearer config", () => {
    const more = { "vendor/lib/fourmolu.yaml": "indentation: 2", "app/fourmolu.yaml": "exclude: [/Gen.hs]" };
    const names = ["Gen.hs", "app/A.hs", "app/Gen.hs", "vendor/lib/A.hs"];
    expect(checked("exclude: [vendor]", names, ".", more)).to.eql(["Gen.hs", "app/A.hs"]);
    expect(checked("exclude: [vendor]", names, "vendor/lib app", more)).to.eql(["app/A.hs"]);
  });

  it("comes from --config alone if that is given", () => {
    const more = { "other.yaml": "exclude: [B.hs]" };
    expect(checked("exclude: [A.hs]", ["A.hs", "B.hs"], "--config other.yaml .", more)).to.eql(["A.hs"]);
  });

  it("gives way to a file's own name, but not on standard input", () => {
    const { run } = project({ "fourmolu.yaml": "exclude: [Gen.hs]", "Gen.hs": MESSY });
    expect(run("-q Gen.hs").stdout).to.equal(TIDY);
    const input = "x  = )\r\n";
    expect(run("-q --stdin-input-file Gen.hs", { input })).to.include({ status: 0, stdout: input, stderr: "" });
  });

  it("holds for named files too with --force-exclude, even if none is left", () => {
    const names = ["A.hs", "Gen.hs", "vendor/lib/B.hs"];
    const config = "exclude: [Gen.hs, vendor/]";
    expect(checked(config, names, `--force-exclude ${names.join(" ")}`)).to.eql(["A.hs"]);
    const { run } = project({ "fourmolu.yaml": config, "Gen.hs": MESSY });
    expect(run("--force-exclude Gen.hs", { input: MESSY })).to.include({ status: 0, stdout: "", stderr: "" });
  });

  it("must be a list", () => {
    const { stderr } = project({ "fourmolu.yaml": "exclude: vendor", "A.hs": MESSY }).run(".");
    expect(stderr).to.include("fourmolu.yaml:1:1: error: exclude must be a list");
  });
});

describe("include", () => {
  const names = ["A.hs", "bin/deploy", "gen/C.hs-boot", "src/B.hs-boot", "src/notes.txt"];

  it("adds nothing when it is unset", () => {
    expect(checked("", names)).to.eql(["A.hs"]);
  });

  it("adds files to a walk, unless they are excluded", () => {
    const config = 'include: ["*.hs-boot", bin/deploy]\nexclude: [gen]';
    expect(checked(config, names)).to.eql(["A.hs", "bin/deploy", "src/B.hs-boot"]);
  });

  it("takes only Haskell from a directory", () => {
    expect(checked("include: [src/]", names)).to.eql(["A.hs", "src/B.hs-boot"]);
  });
});
