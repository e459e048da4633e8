import type { Edition } from "../editions/edition";
import { exactly } from "./fixity";
import type { Evidence, FixityOverride, StatedIn } from "./settings";

/** What counts of the user's statements about an operator. Several give the range that covers them. */
export function statedEvidence(edition: Edition, overrides: readonly FixityOverride[], operator: string): Evidence[] {
  const about = overrides.filter((override) => override.operator === operator);
  if (about.length === 0) return [];
  const from = (place?: StatedIn) => about.filter(({ statedIn }) => statedIn === place);
  const [options, flags, dotOrmolu] = [from(), from("flag"), from(".ormolu")];
  const counted = edition.mergesStatedFixities
    ? [...dotOrmolu, ...(flags.length > 0 ? flags : options.slice(-1))]
    : (edition.dotOrmoluBeatsFlags ? [...options, ...flags, ...dotOrmolu] : [...dotOrmolu, ...options, ...flags]).slice(
        -1,
      );
  return counted.map(({ direction, precedence, statedIn }) => ({
    kind: "stated",
    statedIn,
    fixity: exactly(direction, precedence),
  }));
}
