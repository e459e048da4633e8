import { expect } from "chai";
import { format } from "../../server/src/index.ts";
import { parseSettings } from "../../server/src/lsp/settings.ts";
import { FOURMOLU_KEYS } from "../../shared/src/editions/switches.ts";
import { OPTIONS } from "../../shared/src/options/catalog.ts";
import { parseConfig } from "../../shared/src/options/config-text.ts";
import { project } from "../cli/command.js";

const warningsOf = ({ warnings }) => warnings.map(({ line, message }) => `${line}: ${message}`);

describe("the keys of a release", () => {
  it("are all in the schema", () => {
    expect(OPTIONS.map(({ key }) => key)).to.include.members(Object.keys(FOURMOLU_KEYS));
  });

  it("leave out a later key, whatever its value, and say which release brought it", () => {
    const parsed = parseConfig("fourmolu-version: 0.16.2\nindentation: 2\nsort-constraints: maybe\n");
    expect(parsed.options).to.eql({ "fourmolu-version": "0.16.2", indentation: 2 });
    expect(warningsOf(parsed)).to.eql([
      "3: sort-constraints is ignored: it came with Fourmolu 0.17, and the release to match is Fourmolu 0.16.2",
    ]);
  });

  it("warn of the later keys of an import rule", () => {
    const rules = "import-grouping:\n- rules:\n  - glob: '**'\n    scope: local\n";
    expect(warningsOf(parseConfig(`${rules}fourmolu-version: 0.19`))[0]).to.match(/^4: scope is ignored.* 0\.20,/);
    expect(parseConfig(`${rules}fourmolu-version: 0.20`).warnings).to.eql([]);
  });

  it("refuse a later value, as the release does", () => {
    expect(parseConfig("haddock-style: auto").error.message).to.include("set fourmolu-version to 0.21");
    expect(parseConfig("haddock-style: auto", { given: { "fourmolu-version": "0.21" } }).ok).to.equal(true);
  });

  describe("with retired keys and local-modules in the file", () => {
    const config = "diff-friendly-import-export: false\nlocal-modules: [App]\n";

    it("honour them if no release is pinned", () => {
      expect(parseConfig(config).options).to.eql({ "import-export-style": "trailing", "local-modules": ["App"] });
    });

    it("ignore them wherever the release is pinned", () => {
      const pin = { "fourmolu-version": "0.20" };
      for (const parsed of [
        parseConfig(`${config}fourmolu-version: 0.20`),
        parseConfig(config, { given: pin }),
        parseConfig(config, { fallback: pin }),
      ]) {
        expect(parsed.options).not.to.have.any.keys("import-export-style", "local-modules");
        expect(warningsOf(parsed).join("\n")).to.match(/^1: diff-\S+ is ignored.*\n2: local-modules is ignored.*$/);
      }
    });

    it("say nothing of an empty list", () => {
      expect(parseConfig("fourmolu-version: 0.18\nlocal-modules: []").warnings).to.eql([]);
    });
  });
});

describe("choosing a release", () => {
  const CHAIN = "a = f $ g $\n  x\n";
  const TRAILING = "a =\n    f $\n        g $\n            x\n";
  const LEADING = "a =\n    f\n        $ g\n        $ x\n";
  const ORMOLU = "a =\n  f $\n    g $\n      x\n";

  it("lets the flag beat the key, even that of the other formatter", () => {
    const { run } = project({ "fourmolu.yaml": "ormolu-version: 0.7.2\nindentation: 4\n", "A.hs": CHAIN });
    const byKey = run("A.hs");
    expect(byKey.stdout).to.equal(ORMOLU);
    expect(byKey.stderr).to.include("fourmolu.yaml:2:1: warning: indentation is ignored: Ormolu 0.7.2");
    expect(run("-q --fourmolu-version v0.21 A.hs")).to.include({ stdout: LEADING, stderr: "" });
  });

  it("reads .ormolu under Ormolu, and with the flag no fourmolu.yaml", () => {
    const files = { ".ormolu": "infixr 0 %\n", "A.hs": CHAIN.replaceAll("$", "%") };
    const expected = ORMOLU.replaceAll("$", "%");
    expect(project({ ...files, "fourmolu.yaml": "ormolu-version: 0.8" }).run("A.hs").stdout).to.equal(expected);
    const { run } = project({ ...files, "fourmolu.yaml": "{" });
    expect(run("-q --ormolu-version 0.8.0.0 A.hs")).to.include({ stdout: expected, stderr: "" });
  });

  it("warns once of an unknown release and of a flag that the release lacks", () => {
    const { run } = project({ "A.hs": CHAIN, "B.hs": CHAIN });
    const newer = run("--fourmolu-version 0.99 A.hs B.hs");
    expect(newer).to.include({ status: 0, stdout: LEADING + LEADING });
    expect(newer.stderr).to.match(/^.*warning: --fourmolu-version names Fourmolu 0\.99.*\n$/);
    const older = run("--fourmolu-version 0.15 --trailing-section-operators false A.hs B.hs");
    expect(older).to.include({ status: 0, stdout: TRAILING + TRAILING });
    expect(older.stderr).to.match(/^.*warning: --trailing-section-operators is ignored.*\n$/);
  });

  it("works in the library, where an unknown release is only a warning", async () => {
    expect(await format(CHAIN, { "fourmolu-version": 0.2 })).to.eql({ ok: true, text: TRAILING, warnings: [] });
    expect((await format(CHAIN, { "ormolu-version": "0.7.2.0" })).text).to.equal(ORMOLU);
    const newer = await format(CHAIN, { "fourmolu-version": "0.99" });
    expect(newer.text).to.equal(LEADING);
    expect(newer.warnings[0].message).to.include("0.99");
    expect((await format(CHAIN, { "fourmolu-version": "0.11" })).error.kind).to.equal("options");
  });

  it("pins nothing in an editor unless a setting names a release", () => {
    expect(parseSettings({ fourmoluVersion: "" }).overrides.defaults).to.eql({ "cpp-branches": "keep" });
    const both = parseSettings({ fourmoluVersion: "0.99", ormoluVersion: "0.7.2.0" });
    expect(both.overrides.defaults).to.include({ "ormolu-version": "0.7.2" });
    expect(both.warnings[0]).to.match(/^treemolu\.fourmoluVersion: .*0\.99/);
  });
});
