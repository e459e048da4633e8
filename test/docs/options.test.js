import { expect } from "chai";
import { readFileSync } from "node:fs";
import { hasExample, OPTIONS_PAGE, renderOptionsPage, runExample } from "../../scripts/docs/options-page.ts";
import { loadFormatter } from "../../server/src/load-formatter.ts";
import { OPTIONS } from "../../shared/src/options/catalog.ts";

describe("the options page", () => {
  let formatter;
  before(async () => (formatter = await loadFormatter()));

  it("is up to date", async () => {
    expect(readFileSync(OPTIONS_PAGE, "utf8"), "run `npm run build:docs`").to.equal(await renderOptionsPage(formatter));
  });

  for (const { key } of OPTIONS.filter(({ key }) => hasExample(key))) {
    it(`shows a different result for each value of ${key}`, () => {
      const { before, afters } = runExample(formatter, key);
      const texts = [before, ...afters.map(({ text }) => text)];
      expect(afters).to.not.be.empty;
      expect([...new Set(texts)]).to.deep.equal(texts);
    });
  }
});
