import { expect } from "chai";
import fs from "node:fs";
import path from "node:path";

const ROOT = path.resolve(import.meta.dirname, "../..");

/** For each source folder, the other folders that it imports from. */
function folderImports() {
  const graph = new Map();
  for (const top of ["shared/src", "server/src"]) {
    for (const name of fs.readdirSync(path.join(ROOT, top), { recursive: true })) {
      const folder = path.dirname(path.join(top, name));
      // Files directly in src/ are the entries and the types that they exchange.
      if (!name.endsWith(".ts") || folder === path.normalize(top)) continue;
      const targets = graph.get(folder) ?? graph.set(folder, new Set()).get(folder);
      for (const [, specifier] of fs.readFileSync(path.join(ROOT, top, name), "utf8").matchAll(/from "(\.[^"]*)"/g)) {
        const target = path.join(folder, specifier);
        targets.add(fs.existsSync(path.join(ROOT, target, "index.ts")) ? target : path.dirname(target));
      }
    }
  }
  return graph;
}

/** A folder and those inside it are one part, and may use each other. */
const areOnePart = (left, right) => `${left}/`.startsWith(`${right}/`) || `${right}/`.startsWith(`${left}/`);

describe("the folders", () => {
  it("do not import each other in a cycle", () => {
    const graph = folderImports();
    const cycles = [];
    const visit = (trail) => {
      for (const next of graph.get(trail.at(-1)) ?? []) {
        if (areOnePart(next, trail.at(-1))) continue;
        if (next === trail[0]) cycles.push(trail.join(" -> "));
        else if (!trail.includes(next)) visit([...trail, next]);
      }
    };
    for (const folder of graph.keys()) visit([folder]);
    expect(graph.size).to.be.above(10);
    expect(cycles).to.deep.equal([]);
  });
});
