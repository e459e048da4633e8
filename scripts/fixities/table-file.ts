/** Turns whole sets into the text that `shared/src/fixity/table.ts` describes, and back. */
import { fileURLToPath } from "node:url";
import { showFixity } from "../../shared/src/fixity/fixity";
import type { FixitySet } from "../../shared/src/fixity/settings";
import { FixityTable, GROUP_SEPARATOR, type Operators, PARENT_OF_SET } from "../../shared/src/fixity/table";
import { compareText } from "../../shared/src/source/text-order";
import { Catalogue } from "./catalogue";

export const TABLE_FILE = fileURLToPath(new URL("../../fixities/fixities.txt", import.meta.url));
export const SETS = Object.keys(PARENT_OF_SET) as FixitySet[];

export type Sets = Record<FixitySet, Catalogue>;

/** `#` sorts before every package, so the search passes over these lines. */
const HEADING = `\
# Operator fixities of Hackage's packages. Written by \`npm run build:fixities\`; see docs/fixities.md.
# Sets 0.13 and 0.18 are as the ormolu library reports them (Tweag I/O and contributors, BSD-3-Clause).
`;

const NAMES_PER_ROW = 60;

export function encodeTable(sets: Sets): string {
  const rows = SETS.flatMap((set) => {
    const parent = PARENT_OF_SET[set];
    return differences(sets[set], parent === null ? new Catalogue() : sets[parent], set);
  });
  return `${HEADING}${rows.sort(compareText).join("\n")}\n`;
}

export function decodeSet(text: string, set: FixitySet): Catalogue {
  const table = new FixityTable(Buffer.from(text));
  const catalogue = new Catalogue();
  for (const packageName of new Set(text.match(/^[^#\s]\S*/gm))) {
    for (const module of table.modulesOf(set, packageName)) {
      for (const [operator, fixity] of table.operatorsOf(set, packageName, module)) {
        catalogue.add({ packageName, module, operator, fixity });
      }
    }
  }
  return catalogue;
}

function differences(catalogue: Catalogue, parent: Catalogue, set: FixitySet): string[] {
  const places = new Set([...parent, ...catalogue].map(({ packageName, module }) => `${packageName} ${module}`));
  return [...places].flatMap((place) => {
    const [packageName = "", module = ""] = place.split(" ");
    const own = encodeOperators(catalogue.operatorsOf(packageName, module));
    if (own.join() === encodeOperators(parent.operatorsOf(packageName, module)).join()) return [];
    return own.length === 0 ? [`${place} ${set}`] : own.map((operators) => `${place} ${set} ${operators}`);
  });
}

/** A text for each row. Everything is sorted, so the same set gives the same bytes. */
function encodeOperators(operators: Operators): string[] {
  const sorted = [...operators]
    .map(([name, fixity]) => ({ name, fixity: showFixity(fixity) }))
    .sort((a, b) => compareText(a.fixity, b.fixity) || compareText(a.name, b.name));
  const rows: string[] = [];
  for (let start = 0; start < sorted.length; start += NAMES_PER_ROW) {
    const groups = new Map<string, string>();
    for (const { name, fixity } of sorted.slice(start, start + NAMES_PER_ROW)) {
      groups.set(fixity, `${groups.get(fixity) ?? fixity} ${name}`);
    }
    rows.push([...groups.values()].join(GROUP_SEPARATOR));
  }
  return rows;
}
