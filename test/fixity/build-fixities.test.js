import { expect } from "chai";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

describe("build-fixities", () => {
  let folder, table;

  before(() => {
    folder = mkdtempSync(join(tmpdir(), "treemolu-fixities-"));
    const output = join(folder, "table.json");
    execFileSync(process.execPath, [
      ...["--import=tsx", here("../../scripts/build-fixities.ts"), "--output", output],
      ...["--hoogle", here("fixtures/hoogle"), here("fixtures/debian"), "--source", here("fixtures/nets/nets.cabal")],
    ]);
    table = JSON.parse(readFileSync(output, "utf8"));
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
});
