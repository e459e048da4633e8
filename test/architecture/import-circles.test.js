import { expect } from "chai";
import { Linter } from "eslint";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { noImportCircles } from "../../scripts/lint/no-import-circles.js";

/** The messages for the first of the files. */
function lint(files, except = []) {
  const cwd = fs.mkdtempSync(path.join(os.tmpdir(), "circles-"));
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(cwd, name)), { recursive: true });
    fs.writeFileSync(path.join(cwd, name), text);
  }
  const [[name, text]] = Object.entries(files);
  const config = {
    files: ["**/*.ts"],
    plugins: { own: { rules: { circles: noImportCircles } } },
    rules: { "own/circles": ["error", { except }] },
  };
  const messages = new Linter({ cwd }).verify(text, config, path.join(cwd, name));
  fs.rmSync(cwd, { recursive: true });
  return messages.map(({ message }) => message.replaceAll(path.sep, "/"));
}

describe("the lint rule against import circles", () => {
  it("names the files of a circle, through types, folders and re-exports", () => {
    const files = {
      "a.ts": 'import "./b";',
      "b/index.ts": 'export * from "./c";',
      "b/c.ts": 'import type { A } from "../a";',
    };
    expect(lint(files)).to.eql(["This import closes a circle: b/index.ts → b/c.ts → a.ts"]);
  });

  it("accepts two ways to one file", () => {
    expect(lint({ "a.ts": 'import "./b";\nimport "./c";', "b.ts": 'import "./c";', "c.ts": "" })).to.eql([]);
  });

  it("accepts a circle within an excepted folder, but not one that leaves it", () => {
    expect(lint({ "t/a.ts": 'import "./b";', "t/b.ts": 'import "./a";' }, ["t"])).to.eql([]);
    expect(lint({ "t/a.ts": 'import "../b";', "b.ts": 'import "./t/a";' }, ["t"])).to.have.length(1);
  });
});
