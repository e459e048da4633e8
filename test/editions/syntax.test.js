import { expect } from "chai";
import { format } from "../../server/src/index.ts";
import { FOURMOLU_RELEASES } from "../../shared/src/editions/releases.ts";

describe("the syntax of an edition", () => {
  it("includes the newest", async () => {
    const text = `{-# LANGUAGE OrPatterns #-}\n\nsize @t (type u) (A; B) = go (forall a. a -> t)\n`;
    for (const release of FOURMOLU_RELEASES) {
      expect(await format(text, { "fourmolu-version": release })).to.include({ ok: true, text });
    }
  });

  it("has `forall` as a variable up to 0.15", async () => {
    const text = [
      "module Logic (forall) where",
      "",
      "forall ::",
      "    forall a -- any",
      "        (f :: Type -> Type)",
      "        {k}.",
      "    f a ->",
      "    Bool",
      "forall xs = forall (\\x -> x) . forall $ xs `forall` ys",
      '{-# RULES "all" forall x. forall x = True #-}',
      "",
    ].join("\n");
    const older = await format(text, { "fourmolu-version": "0.15" });
    expect(older.text).to.include("forall xs = forall (\\x -> x) . forall $ xs `forall` ys\n").and.include("{k}.\n");
    expect((await format(text, { "fourmolu-version": "0.16" })).error.kind).to.equal("syntax");
  });
});
