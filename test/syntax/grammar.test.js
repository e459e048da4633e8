import { expect } from "chai";
import { readFileSync } from "node:fs";
import { HASH_FILE, hashGrammar } from "../../scripts/grammar/inputs.ts";

describe("grammars/haskell.wasm", () => {
  it("was built from the current grammar", () => {
    expect(readFileSync(HASH_FILE, "utf8").trim(), "run `npm run build:grammar`").to.equal(hashGrammar());
  });
});
