import { DEFAULT_RELEASE } from "../../../../shared/src/editions/releases";
import { proposeFixities } from "../../project/fixities";
import { readTextFile } from "../../project/text-file";
import type { Input } from "../inputs";
import type { Move } from "./moves";
import type { Trials } from "./trials";

/** A line or two for `fixities` or `reexports` that might explain why some chains keep changing. */
export interface FixityLead {
  readonly move: Move;
  /** No other file's layout can depend on it. */
  readonly bearsOn: (file: Input) => boolean;
}

export function findFixityLeads(trials: Trials, files: readonly Input[]): FixityLead[] {
  const texts = new Map<string, string>();
  for (const { path } of files) {
    const content = readTextFile(path);
    if (content.ok) texts.set(path, content.text);
  }
  const sources = [...texts].map(([path, text]) => ({ path, text }));
  // Later releases know more operators by themselves, so the leads of the default serve them too.
  const proposals = proposeFixities(sources, (path) =>
    trials.requestFor({ "fourmolu-version": DEFAULT_RELEASE }, { path, size: 0 }),
  );
  return proposals.map(({ key, lines, operators, module }) => ({
    move: { [key]: lines },
    bearsOn({ path }) {
      const text = texts.get(path) ?? "";
      return (key === "fixities" || text.includes(module)) && operators.some((operator) => text.includes(operator));
    },
  }));
}
