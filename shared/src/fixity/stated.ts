import type { Edition } from "../editions/edition";
import { exactly } from "./fixity";
import type { Evidence, FixityOverride, StatedIn } from "./settings";

/** What counts of the user's statements about an operator. Several give the range that covers them. */
export function statedEvidence(edition: Edition, overrides: readonly FixityOverride[], operator: string): Evidence[] {
  const about = overrides.filter((override) => override.operator === operator);
  if (about.length === 0) return [];
  return weigh(edition, about).map(({ direction, precedence, statedIn }) => ({
    kind: "stated",
    statedIn,
    fixity: exactly(direction, precedence),
  }));
}

function weigh(edition: Edition, statements: readonly FixityOverride[]): FixityOverride[] {
  const from = (place?: StatedIn) => statements.filter(({ statedIn }) => statedIn === place);
  const [options, flags, dotOrmolu] = [from(), from("flag"), from(".ormolu")];
  if (edition.mergesStatedFixities) return [...dotOrmolu, ...(flags.length > 0 ? flags : options.slice(-1))];
  const weakestFirst = edition.dotOrmoluBeatsFlags ? [options, flags, dotOrmolu] : [dotOrmolu, options, flags];
  return weakestFirst.flat().slice(-1);
}
