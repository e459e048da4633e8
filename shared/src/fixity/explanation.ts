/** Says where a fixity came from, in plain text that is also Markdown. */
import { showFixity } from "./fixity";
import type { Evidence, InferredFixity, PopularTier } from "./settings";

const TIERS: Readonly<Record<PopularTier, string>> = {
  base: "from base, whatever the imports",
  boot: "from the packages that come with GHC, whatever the imports",
  vote: "by popularity among Hackage's packages, whatever the imports",
};

/** As in `infixr 4, from Control.Lens.Setter (lens) through Control.Lens`. */
export function explainFixity(fixity: InferredFixity): string {
  const { direction, lowest, highest, evidence } = fixity;
  const range = highest > lowest ? `${lowest} to ${highest}` : `${lowest}`;
  const verdict = direction === null ? `of precedence ${range} with no one direction` : `${direction} ${range}`;
  if (evidence.length === 0) return `${verdict}, the default, as its fixity is unknown`;
  const agree = new Set(evidence.map((item) => showFixity(item.fixity))).size === 1;
  const sources = evidence.map((item) => (agree ? sourceOf(item) : `${showFixity(item.fixity)} ${sourceOf(item)}`));
  return `${verdict}${agree ? "," : ", as its sources disagree:"} ${[...new Set(sources)].join("; ")}`;
}

function sourceOf(evidence: Evidence): string {
  switch (evidence.kind) {
    case "stated":
      if (evidence.statedIn === "flag") return "stated by --fixity";
      return `stated in ${evidence.statedIn ?? "the fixities option"}`;
    case "syntax":
      return "built into Haskell";
    case "import": {
      const { module, packageName, imported } = evidence;
      return `from ${module} (${packageName})${imported === module ? "" : ` through ${imported}`}`;
    }
    case "dependency":
      return `from the dependency ${evidence.packageName}, whatever the imports`;
    case "popular":
      return TIERS[evidence.tier];
  }
}
