/** Writes the fixity table. A set whose input is not given stays as it is. docs/fixities.md says where to get them. */
import { Command } from "commander";
import { readFileSync, writeFileSync } from "node:fs";
import type { FixitySet } from "../../shared/src/fixity/settings";
import { readListing } from "./catalogue";
import { deriveMiddleSet, withLaterVersions, withObservedVotes } from "./observed";
import { derivePopularSet, popularityInDebian } from "./popular";
import { decodeSet, encodeTable, TABLE_FILE } from "./table-file";
import { deriveUmbrellaSet, readSources } from "./umbrellas";

const inputs = new Command("build-fixities")
  .option("--older <listing>", "for 0.13: what ListFixities.hs prints with ormolu 0.7.2")
  .option("--newer <listing>", "for 0.18: what it prints with ormolu 0.8.0")
  .option("--debian-index <file>", "for 0.12: Debian 12's Packages file, as a measure of popularity")
  .option("--source <cabal-files...>", "for 0.20.1: the unpacked packages whose re-exports are followed")
  .option("--table <file>", "the table to update", TABLE_FILE)
  .parse()
  .opts<{ older?: string; newer?: string; debianIndex?: string; source?: string[]; table: string }>();

const current = (set: FixitySet) => decodeSet(readFileSync(inputs.table, "utf8"), set);

const older = inputs.older ? readListing(inputs.older) : current("0.13");
const newer = inputs.newer ? readListing(inputs.newer) : current("0.18");
const popularity = inputs.debianIndex && popularityInDebian(readFileSync(inputs.debianIndex, "utf8"));
const table = encodeTable({
  "0.12": popularity ? withObservedVotes(derivePopularSet(older, popularity)) : current("0.12"),
  "0.13": older,
  "0.16": deriveMiddleSet(older, newer),
  "0.18": newer,
  "0.20.1": inputs.source ? withLaterVersions(deriveUmbrellaSet(newer, readSources(inputs.source))) : current("0.20.1"),
});
writeFileSync(inputs.table, table);
