/** Derives the set of Fourmolu 0.12, which no library that can be installed reports, from the set that followed it. */
import { POPULAR } from "../../shared/src/fixity/by-popularity";
import { cover } from "../../shared/src/fixity/fixity";
import type { Fixity } from "../../shared/src/fixity/settings";
import { Catalogue } from "./catalogue";

export function derivePopularSet(next: Catalogue): Catalogue {
  const set = new Catalogue(next);
  const boot =
    "array binary bytestring containers deepseq directory exceptions filepath ghc-binary mtl parsec process stm template-haskell terminfo text time transformers unix Win32".split(
      " ",
    );
  const tiers = new Map<string, Map<string, Fixity>>();
  for (const { packageName, operator, fixity } of next) {
    const tier = packageName === "base" ? "base" : boot.includes(packageName) ? "boot" : "vote";
    const known = tiers.get(tier) ?? new Map<string, Fixity>();
    tiers.set(tier, known.set(operator, cover(known.get(operator) ?? fixity, fixity)));
  }
  for (const [module, known] of tiers)
    for (const [operator, fixity] of known) set.add({ packageName: POPULAR, module, operator, fixity });
  return set;
}
