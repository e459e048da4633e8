/** Derives the set of Fourmolu 0.12, which no library in Debian reports, from the set that followed it. */
import { POPULAR } from "../../shared/src/fixity/by-popularity";
import { isSameFixity, UNDECLARED } from "../../shared/src/fixity/fixity";
import type { Fixity, PopularTier } from "../../shared/src/fixity/settings";
import { words } from "../../shared/src/source/words";
import { Catalogue, type Entry, groupsOf, merged } from "./catalogue";

/** Stands in for how often a package is downloaded. */
export type Popularity = (packageName: string) => number;

const BOOT_PACKAGES = words(`
  array binary bytestring containers deepseq directory exceptions filepath ghc-binary mtl parsec process stm
  template-haskell terminfo text time transformers unix Win32`);

const WINNING_SHARE = 0.9;

/** With this weight the vote leaves about as many operators in doubt as the real one did: 864. */
const WEIGHT_OF_DEBIAN = 10;

/** Reads a `Packages` index: a library that Debian has counts for more, and more again for each user of it. */
export function popularityInDebian(index: string): Popularity {
  const mentions = new Map<string, number>();
  for (const [line] of index.matchAll(/^(?:Package|Depends): .*libghc-.*/gm)) {
    for (const name of new Set(line.match(/(?<=libghc-)\S+?(?=-dev\b)/g))) {
      mentions.set(name, (mentions.get(name) ?? 0) + 1);
    }
  }
  return (packageName) => Math.max(WEIGHT_OF_DEBIAN * (mentions.get(packageName.toLowerCase()) ?? 0), 1);
}

export function derivePopularSet(next: Catalogue, popularity: Popularity): Catalogue {
  const set = new Catalogue();
  for (const entries of groupsOf(next, ({ operator }) => operator)) {
    const packages = groupsOf(entries, ({ packageName }) => packageName).map(withoutDefaults);
    for (const entry of packages.flat()) set.add(entry);
    set.add(popularEntry(packages.map(merged), popularity));
  }
  return set;
}

/** 0.12 knows no modules, so a fixity that one module of a package declares holds for the others too. */
function withoutDefaults(entries: Entry[]): Entry[] {
  const declared = entries.filter(({ fixity }) => !isSameFixity(fixity, UNDECLARED));
  return declared.length > 0 ? declared : entries;
}

/** Takes one operator's entry in each package that has it. */
function popularEntry(entries: readonly Entry[], popularity: Popularity): Entry {
  const inTier = (module: PopularTier, winners: readonly Entry[]) => ({
    ...merged(winners),
    packageName: POPULAR,
    module,
  });
  const base = entries.filter(({ packageName }) => packageName === "base");
  if (base.length > 0) return inTier("base", base);
  const boot = entries.filter(({ packageName }) => BOOT_PACKAGES.includes(packageName));
  if (boot.length > 0) return inTier("boot", boot);

  const votes = (voters: readonly Entry[]) => voters.reduce((sum, { packageName }) => sum + popularity(packageName), 0);
  const agreeing = (fixity: Fixity) => entries.filter((entry) => isSameFixity(entry.fixity, fixity));
  const winner = entries.find(({ fixity }) => votes(agreeing(fixity)) >= WINNING_SHARE * votes(entries));
  return inTier("vote", winner ? [winner] : entries);
}
