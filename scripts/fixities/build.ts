/** Writes the fixity table. A set whose input is not given stays as it is. docs/fixities.md says where to get them. */
import { Command } from "commander";
import { readFileSync, writeFileSync } from "node:fs";
import type { FixitySet } from "../../shared/src/fixity/settings";
import { readListing } from "./catalogue";
import { derivePopularSet } from "./popular";
import { decodeSet, encodeTable, TABLE_FILE } from "./table-file";

const inputs = new Command("build-fixities")
  .option("--older <listing>", "what ListFixities.hs prints with ormolu 0.7.1 to 0.7.4")
  .option("--newer <listing>", "what it prints with ormolu 0.8.0")
  .option("--table <file>", "the table to update", TABLE_FILE)
  .parse()
  .opts<{ older?: string; newer?: string; table: string }>();

const current = (set: FixitySet) => decodeSet(readFileSync(inputs.table, "utf8"), set);

const older = inputs.older ? readListing(inputs.older) : current("0.13");
const newer = inputs.newer ? readListing(inputs.newer) : current("0.18");
const sets = { "0.12": derivePopularSet(older), "0.13": older, "0.16": newer, "0.18": newer, "0.20.1": newer };
writeFileSync(inputs.table, encodeTable(sets));
