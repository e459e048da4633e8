import { expect } from "chai";
import { bundleWebExtension } from "../../scripts/build/web-extension.ts";
import { workspace } from "../project/workspace.js";

describe("the web extension", () => {
  it("needs no module but the editor's", async () => {
    const { root, read } = workspace();
    await bundleWebExtension(root);
    expect([...new Set(read("web-extension.js").match(/(?<=\brequire\(")[^"]+/g))]).to.eql(["vscode"]);
  });
});
