import { expect } from "chai";
import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { Projects } from "../../server/src/project/index.ts";
import { cabal, workspace } from "./workspace.js";

describe("a folder that may not be listed", () => {
  const { readdirSync } = fs;
  afterEach(() => {
    fs.readdirSync = readdirSync;
    syncBuiltinESMExports();
  });

  function requestUnder(release) {
    const library = "library\n  hs-source-dirs: closed/src\n  exposed-modules: A\n  default-extensions: MagicHash";
    const { at } = workspace({ "p.cabal": cabal(library), "closed/src/A.hs": "" });
    // Permissions would not stop root.
    fs.readdirSync = (folder, ...rest) => {
      if (folder === at("closed")) throw Object.assign(new Error("denied"), { code: "EACCES" });
      return readdirSync(folder, ...rest);
    };
    syncBuiltinESMExports();
    return new Projects().resolve(at("closed/src/A.hs"), { options: { "fourmolu-version": release } }).request;
  }

  it("is passed over up to 0.20", () => expect(requestUnder("0.20").packageExtensions).to.eql(["MagicHash"]));

  it("ends the search from 0.20.1, and the package beyond only protects the code", () => {
    const { packageExtensions, extensionHints } = requestUnder("0.20.1");
    expect(packageExtensions).to.eql([]);
    expect(extensionHints[0]).to.deep.include({ certainty: "known", switches: ["MagicHash"] });
  });
});
