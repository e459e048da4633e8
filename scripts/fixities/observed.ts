/** What has been observed of the sets that have to be derived. It corrects what the derivation gives. */
import { POPULAR } from "../../shared/src/fixity/by-popularity";
import { decodeOperators, GROUP_SEPARATOR } from "../../shared/src/fixity/table";
import { Catalogue, type Entry, merged } from "./catalogue";

const OUTCOMES_OF_VOTE = [
  "either 0-9 # .: .= === ==> ??",
  "either 1-9 %= .&&. =.",
  "either 2-9 &&. .|",
  "either 4-9 %~ ^?",
  "infix 1 @?= shouldBe",
  "infix 4 ==.",
  "infixl 8 ^. ^..",
  "infixl 9 .!= .:?",
  "infixr 3 :<|>",
  "infixr 4 +~ .~ <>~ ?~",
];

/** Layouts that 0.12 gave show that no fixity won the vote on these. */
const UNDECIDED = ["###", "Or"];

/** For 0.12. */
export function withObservedVotes(derived: Catalogue): Catalogue {
  const undecided = UNDECIDED.map((name) => merged([...derived].filter(({ operator }) => operator === name)));
  return new Catalogue([
    ...derived,
    ...entriesOf(POPULAR, "vote", OUTCOMES_OF_VOTE.join(GROUP_SEPARATOR)),
    ...undecided.map((entry) => ({ ...entry, packageName: POPULAR, module: "vote" })),
  ]);
}

/** For 0.20.1, which knows later versions of some packages. Its layouts show this one; the fixities are its source's. */
export function withLaterVersions(derived: Catalogue): Catalogue {
  const added = entriesOf("Cabal-syntax", "Distribution.Utils.Path", "infixr 5 </>, infixr 7 <.>");
  return new Catalogue([...derived, ...added]);
}

/** The modules that are known to have gained operators after 0.17. */
const GREW_IN_NEWER_SET = ["path OsPath.Posix", "path OsPath.Windows", "rebase Rebase.Prelude"];

/** The set of 0.16 and 0.17 lies between the other two, and much nearer to the newer. */
export function deriveMiddleSet(older: Catalogue, newer: Catalogue): Catalogue {
  const cameLater = ({ packageName, module, operator }: Entry) =>
    GREW_IN_NEWER_SET.includes(`${packageName} ${module}`) && !older.operatorsOf(packageName, module).has(operator);
  return new Catalogue([...newer].filter((entry) => !cameLater(entry)));
}

function entriesOf(packageName: string, module: string, operators: string): Entry[] {
  return [...decodeOperators(operators)].map(([operator, fixity]) => ({ packageName, module, operator, fixity }));
}
