import { expect } from "chai";
import { parseConfig, parseDotOrmolu } from "../../shared/src/options/config-text.ts";

function optionsOf(text) {
  const parsed = parseConfig(text);
  expect(parsed, JSON.stringify(parsed)).to.include({ ok: true });
  return parsed.options;
}

describe("fourmolu.yaml", () => {
  for (const text of ["", "\n", "# nothing yet\n", "{}", "---\n"]) {
    it(`sets nothing when it is ${JSON.stringify(text)}`, () => expect(optionsOf(text)).to.eql({}));
  }

  const spellings = [
    ["respectful", true, "true True TRUE yes Yes YES on On ON y Y"],
    ["respectful", false, "false False FALSE no No NO off Off OFF n N"],
    ["indentation", 2, "2 +2 02 2.0 0x2 0o2"],
    ["indentation", 10, "1e1"],
    ["comma-style", "trailing", `trailing "trailing" 'trailing'`],
    ["fourmolu-version", "0.20", `0.20 "0.20" 0.20.0.0`],
    ["fourmolu-version", "0.18", `0.18 "0.18" 0.18.0.0`],
    ["indentation", undefined, "~ null Null NULL "],
    ["haddock-style-module", undefined, 'null ""'],
  ];
  for (const [key, value, words] of spellings) {
    it(`reads ${key}: ${words}`, () => {
      for (const word of words.split(" ")) expect(optionsOf(`${key}: ${word}\n`)[key], word).to.equal(value);
    });
  }

  it("lets the last of two equal keys win", () => {
    expect(optionsOf("indentation: 2\nindentation: 3\n")).to.eql({ indentation: 3 });
  });

  it("follows anchors and merges", () => {
    const text = "base: &base {indentation: 2, respectful: no}\n<<: *base\nindentation: 3\n";
    expect(optionsOf(text)).to.eql({ indentation: 3, respectful: false });
  });

  it("takes a byte order mark, mixed line ends, tabs, no-break spaces and no final newline", () => {
    const text = "\uFEFFindentation:\t2\r\nfixities:\n\t- infixl 1 &\rrespectful:\u00a0no";
    expect(optionsOf(text)).to.eql({ indentation: 2, fixities: ["infixl 1 &"], respectful: false });
  });

  it("keeps custom import groups as written, without their null keys", () => {
    const text = "import-grouping:\n- name: Text\n  rules:\n  - {glob: Data.Text**, qualified: yes, priority: ~}\n";
    const groups = [{ name: "Text", rules: [{ glob: "Data.Text**", qualified: true }] }];
    expect(optionsOf(text)).to.eql({ "import-grouping": groups });
  });

  const errors = [
    ["indentation: 2\ncomma-style: Leading", 2, 'comma-style must be leading or trailing, not "Leading"'],
    ['indentation: "2"', 1, 'indentation must be a whole number, not "2"'],
    ["indentation: 2.5", 1, "not 2.5"],
    ['respectful: "true"', 1, "respectful must be true or false"],
    ["respectful: tRue", 1, "respectful must be true or false"],
    ["respectful: 1", 1, "respectful must be true or false"],
    ["column-limit: wide", 1, "none or a whole number"],
    ["fourmolu-version: 0.11", 1, "the oldest that Treemolu has is 0.12"],
    ["fourmolu-version: latest", 1, "must be a release of Fourmolu from 0.12 to 0.21"],
    ["indentation: 2\nindentation: x", 2, "indentation must be"],
    ["import-grouping: []", 1, "a list that is not empty"],
    ["import-grouping:\n- name: A", 2, "import-grouping[0] needs the key rules"],
    [
      "import-grouping:\n- rules:\n  - glob: A\n  - priority: 256",
      4,
      "rules[1].priority must be a whole number from 0 to 255",
    ],
    ["fixities: infixl 1 &", 1, "fixities must be a list"],
    ["fixities:\n- infixl 1 &\n- infixl &", 3, "precedence"],
    ["reexports:\n- module A", 2, "exports"],
    ["reexports:\n- module A exports B\n- module B exports A", 1, "cycle"],
    ["diff-friendly-import-export: maybe", 1, "must be true or false"],
    ["- indentation", 1, '"key: value"'],
    ["indentation: 2\n---\nindentation: 3", 2, "second document"],
    ["respectful: true\nfixities: [", 2, "invalid YAML"],
    ["respectful: true\nfixities: &list [*list]", 2, "cycle"],
    ["&all\n<<: *all", 2, "cycle"],
    ["respectful: true\nfixities: *nowhere", 2, "no anchor"],
  ];
  for (const [text, line, words] of errors) {
    it(`refuses ${JSON.stringify(text)}`, () => {
      const { error } = parseConfig(text);
      expect(error.message).to.include(words);
      expect(error.line).to.equal(line);
    });
  }

  it("refuses aliases that multiply without end in sight", () => {
    const levels = Array.from({ length: 30 }, (_, i) => `k${i + 1}: &k${i + 1} [*k${i}, *k${i}, *k${i}]`);
    expect(parseConfig(["k0: &k0 [x]", ...levels].join("\n")).error.message).to.include("alias");
  });

  it("warns of an unknown key at any level, with the closest known one", () => {
    const { options, warnings } = parseConfig(
      "indentaton: 2\nimport-grouping:\n- rules:\n  - globs: A\nconstructor: 1",
    );
    expect(options).to.eql({ "import-grouping": [{ rules: [{}] }] });
    expect(warnings.map(({ line, column }) => [line, column])).to.eql([
      [1, 1],
      [4, 5],
      [5, 1],
    ]);
    expect(warnings[0].message).to.match(/"indentaton".* indentation$/);
    expect(warnings[1].message).to.match(/"globs".* glob$/);
  });

  const retired = [
    ["diff-friendly-import-export: true", "diff-friendly"],
    ["diff-friendly-import-export: false", "trailing"],
    ["diff-friendly-import-export: false\nimport-export-comma-style: leading", "leading"],
    ["import-export-comma-style: trailing", "diff-friendly"],
    ["ie-comma-style: leading", "leading"],
  ];
  for (const [text, style] of retired) {
    it(`honours the retired ${JSON.stringify(text)} and names its replacement`, () => {
      const { options, warnings } = parseConfig(text);
      expect(options).to.eql({ "import-export-style": style });
      expect(warnings[0].message).to.include(`import-export-style: ${style}`);
    });
  }

  it("lets import-export-style beat a retired key", () => {
    const { options, warnings } = parseConfig("import-export-style: leading\ndiff-friendly-import-export: false");
    expect(options).to.eql({ "import-export-style": "leading" });
    expect(warnings).to.have.length(1);
  });
});

describe(".ormolu", () => {
  it("holds fixities, re-exports and comments", () => {
    const { options } = parseDotOrmolu("\uFEFF-- ours\r\ninfixr 5 -->, <+> -- arrows\r\n\r\nmodule A exports B");
    expect(options).to.eql({ fixities: ["infixr 5 -->, <+>"], reexports: ["module A exports B"] });
  });

  it("names the line of a bad declaration", () => {
    expect(parseDotOrmolu("infixl 1 &\n\nmodule A exports B\ninfixl x\n").error.line).to.equal(4);
  });
});
