import { expect } from "chai";
import { MESSY, project, TIDY } from "../cli/command.js";
import { until, useEditor } from "../lsp/support.js";
import { FROM_0_20_1, UNTIL_0_16_2 } from "./samples.js";

describe("the hint of a release, from the command", () => {
  const check = (files, args = "") => project(files).run(`-q --mode check .${args}`);

  it("is one more line after a failed check", () => {
    const files = { "A.hs": UNTIL_0_16_2, "B.hs": `${TIDY}\n${UNTIL_0_16_2}`, "C.hs": TIDY };
    const [hinted, pinned] = [check(files), check(files, " --fourmolu-version 0.20")];
    expect([hinted.status, pinned.status]).to.eql([100, 100]);
    expect(hinted.stderr.replace(pinned.stderr, "")).to.match(
      /^hint: Fourmolu 0\.16\.2 would leave these 2 files unchanged\..*fourmolu-version: "0\.16\.2".*\n$/,
    );
  });

  it("comes for standard input too", () => {
    expect(project({}).run("--no-cabal --mode check", { input: FROM_0_20_1 }).stderr).to.include('"0.20.1"');
  });

  it("is not given unless one release passes every failing file", () => {
    const hopeless = [
      { "A.hs": MESSY },
      { "A.hs": `${UNTIL_0_16_2}\n${MESSY}` },
      { "A.hs": UNTIL_0_16_2, "B.hs": FROM_0_20_1 },
      { "A.hs": TIDY.replace("\n", "\r\n") },
      { "A.hs": UNTIL_0_16_2, "fourmolu.yaml": "fourmolu-version: 0.20" },
    ];
    for (const files of hopeless) expect(check(files).stderr).to.include("@@").and.not.include("hint");
  });
});

describe("the server, in a project that has yet to adopt it", () => {
  const context = useEditor((folder) => ({
    workspaceFolders: ["first", "second", "pinned"].map((name) => ({ name, uri: folder.uri(name) })),
  }));

  it("gives the hint once for each workspace folder", async () => {
    const { editor, folder } = context;
    folder.write("pinned/fourmolu.yaml", "fourmolu-version: 0.20\n");
    for (const name of ["pinned/A.hs", "first/A.hs"]) await editor.formatted(folder.uri(name), UNTIL_0_16_2);
    await until("the first hint", () => editor.popUps.length > 0);
    await editor.formatted(folder.uri("first/B.hs"), UNTIL_0_16_2);
    await editor.formatted(folder.uri("second/C.hs"), FROM_0_20_1);
    await until("the second hint", () => editor.popUps.length > 1);
    expect(editor.popUps.map((message) => message.split(" unchanged")[0])).to.eql([
      "Fourmolu 0.16.2 would leave A.hs",
      "Fourmolu 0.20.1 would leave C.hs",
    ]);
  });

  it("leaves an excluded file as it is", async () => {
    const { editor, folder } = context;
    folder.write("pinned/fourmolu.yaml", "fourmolu-version: 0.20\nexclude: [gen/]\n");
    expect(await editor.formatted(folder.uri("pinned/gen/A.hs"), MESSY)).to.equal(MESSY);
    expect(await editor.formatted(folder.uri("pinned/src/A.hs"), MESSY)).to.equal(TIDY);
  });
});
