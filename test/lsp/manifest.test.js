import { expect } from "chai";
import fs from "node:fs";
import { DEFAULT_SETTINGS, parseSettings, SECTION } from "../../server/src/lsp/settings.ts";
import { FOURMOLU_RELEASES, ORMOLU_RELEASES } from "../../shared/src/editions/releases.ts";

const read = (file) => fs.readFileSync(new URL(`../../${file}`, import.meta.url), "utf8");
const { properties } = JSON.parse(read("client-vscode/package.json")).contributes.configuration;

describe("the extension's manifest", () => {
  it("has the server's settings and defaults, and no others", () => {
    const declared = Object.entries(properties).map(([name, property]) => [name, property.default]);
    expect(declared).to.deep.equal(
      Object.entries(DEFAULT_SETTINGS).map(([key, value]) => [`${SECTION}.${key}`, value]),
    );
  });

  it("offers exactly the versions that the server accepts", () => {
    expect(properties["treemolu.fourmoluVersion"].examples).to.deep.equal(FOURMOLU_RELEASES);
    expect(properties["treemolu.ormoluVersion"].examples).to.deep.equal(ORMOLU_RELEASES);
    for (const fourmoluVersion of FOURMOLU_RELEASES) expect(parseSettings({ fourmoluVersion }).ok).to.equal(true);
    for (const ormoluVersion of ORMOLU_RELEASES) expect(parseSettings({ ormoluVersion }).ok).to.equal(true);
  });

  it("has no setting that the manual lacks", () => {
    for (const name of Object.keys(properties)) expect(read("docs/editors.md")).to.include(`| \`${name}\``);
  });
});
