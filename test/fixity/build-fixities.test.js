import { expect } from "chai";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

describe("build-fixities", () => {
  let folder, table;

  function build(name, ...flags) {
    const output = join(folder, name);
    execFileSync(process.execPath, [
      ...["--import=tsx", here("../../scripts/fixities/build.ts"), "--output", output, ...flags],
      ...["--hoogle", here("fixtures/hoogle"), here("fixtures/debian"), "--source", here("fixtures/nets/nets.cabal")],
    ]);
    return JSON.parse(readFileSync(output, "utf8"));
  }

  before(() => {
    folder = mkdtempSync(join(tmpdir(), "treemolu-fixities-"));
    table = build("table.json");
  });

  after(() => rmSync(folder, { recursive: true }));

  it("reads the newest version in Hackage's layout, and leaves out modules without operators", () => {
    expect(table.knots).to.deep.equal({ Knot: "infix 4 around, infixl 7 <~, infixl 9 :@, infixr 6 <~>" });
  });

  it("reads Debian's layout, and skips other text files", () => {
    expect(table.rope).to.deep.equal({ Rope: "infixr 5 +~+" });
    expect(table).to.have.all.keys("knots", "nets", "rope");
  });

  it("lists what a source module exports, from the CPP branch for new versions", () => {
    expect(table.nets["Net.Mesh"]).to.equal("infix 3 :* over, infixl 2 ##");
  });

  it("lists re-exports of hidden modules and of single names, but not of whole visible modules", () => {
    expect(table.nets).to.have.all.keys("Net", "Net.Mesh");
    expect(table.nets.Net).to.equal("infixl 9 :@, infixr 6 <~>, infixr 8 ^~");
  });

  it("replaces only the source packages under --add", () => {
    const twine = { Twine: "infixl 1 -~-" };
    writeFileSync(join(folder, "old.json"), JSON.stringify({ twine, nets: { Gone: "infixl 1 %%" } }));
    expect(build("old.json", "--add")).to.deep.equal({ nets: table.nets, twine });
  });
});
