/** What has been observed of the sets that have to be derived. It corrects what the derivation gives. */
import { POPULAR } from "../../shared/src/fixity/by-popularity";
import { decodeOperators } from "../../shared/src/fixity/table";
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
const UNDECIDED = ["###"];

/** For 0.12. */
export function withObservedVotes(derived: Catalogue): Catalogue {
  const rangeOf = (name: string) => merged([...derived].filter(({ operator }) => operator === name)).fixity;
  const outcomes = [
    ...OUTCOMES_OF_VOTE.flatMap((group) => [...decodeOperators(group)]),
    ...UNDECIDED.map((name) => [name, rangeOf(name)] as const),
  ];
  const entries = outcomes.map(([operator, fixity]) => ({ packageName: POPULAR, module: "vote", operator, fixity }));
  return new Catalogue([...derived, ...entries]);
}

/** The modules that are known to have gained operators after 0.17. */
const GREW_IN_NEWER_SET = ["path OsPath.Posix", "path OsPath.Windows", "rebase Rebase.Prelude"];

/** The set of 0.16 and 0.17 lies between the other two, and much nearer to the newer. */
export function deriveMiddleSet(older: Catalogue, newer: Catalogue): Catalogue {
  const cameLater = ({ packageName, module, operator }: Entry) =>
    GREW_IN_NEWER_SET.includes(`${packageName} ${module}`) && !older.operatorsOf(packageName, module).has(operator);
  return new Catalogue([...newer].filter((entry) => !cameLater(entry)));
}
