import fs from "node:fs";
import os from "node:os";
import path from "node:path";

const created = [];
process.on("exit", () => created.forEach((root) => fs.rmSync(root, { recursive: true, force: true, maxRetries: 5 })));

/** A temporary folder that holds these files, given by relative path. */
export function workspace(files = {}) {
  const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "treemolu-test-")));
  created.push(root);
  const at = (name) => path.join(root, name);
  const write = (name, content) => {
    fs.mkdirSync(path.dirname(at(name)), { recursive: true });
    fs.writeFileSync(at(name), content);
  };
  for (const [name, content] of Object.entries(files)) write(name, content);
  return { root, at, write, read: (name) => fs.readFileSync(at(name), "utf8") };
}

/** The text of a .cabal file with this body. */
export const cabal = (body) => `cabal-version: 3.0\nname: shop\nversion: 1.0\n\n${body}\n`;

export const utf16 = (text) => Buffer.from(`\uFEFF${text}`, "utf16le");
