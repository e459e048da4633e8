import { expect } from "chai";
import fs from "node:fs";
import { DEFAULT_SETTINGS, parseSettings, SECTION } from "../../server/src/lsp/settings.ts";
import { configJsonSchema } from "../../shared/src/options/json-schema.ts";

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
    const offered = properties["treemolu.fourmoluVersion"].enum;
    const known = configJsonSchema().properties["fourmolu-version"].anyOf[0].enum;
    expect(offered).to.deep.equal(known);
    for (const fourmoluVersion of offered) expect(parseSettings({ fourmoluVersion }).ok).to.equal(true);
  });

  it("has no setting that the manual lacks", () => {
    for (const name of Object.keys(properties)) expect(read("docs/editors.md")).to.include(`| \`${name}\``);
  });
});
