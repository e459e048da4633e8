import { hintText, pinsToTry } from "../../edition-hint";
import type { Projects } from "../../project";
import type { Invocation } from "../arguments";
import type { Hunk } from "../diff";
import type { Input } from "../inputs";
import { settingsFor } from "../plan";
import type { Pool } from "../pool";
import { Trials } from "./trials";

export interface Unformatted {
  readonly file: Input;
  readonly hunks: readonly Hunk[];
}

/** Names a release under which the files that have none pinned would have passed the check, if there is one. */
export async function editionHint(
  failures: readonly Unformatted[],
  invocation: Invocation,
  projects: Projects,
  pool: Pool,
): Promise<string | null> {
  const unpinned = failures
    .flatMap((failure) => {
      const settings = settingsFor(failure.file, invocation, projects);
      return settings.ok && !settings.pinned ? { ...failure, configFile: settings.configFile } : [];
    })
    .sort((a, b) => a.file.size - b.file.size);
  const [smallest] = unpinned;
  if (!smallest || unpinned.some(hasWindowsBytes)) return null;

  const trials = new Trials(pool, invocation, projects);
  // Most failures are plain slips, and one changed line then rules out each release at a fraction of the cost.
  const files = [firstChangedLine(smallest), ...unpinned.map(({ file }) => file)];
  for (const pin of pinsToTry(smallest.configFile, invocation.overrides)) {
    if (await trials.changesAtMost(0, pin, files))
      return hintText(pin, unpinned.length === 1 ? "this file" : `these ${unpinned.length} files`);
  }
  return null;
}

/** Trials overlook CRLF and a byte order mark, which fail the check under every release. */
function hasWindowsBytes({ hunks }: Unformatted): boolean {
  return hunks.some(({ lines }) => lines.some(({ text }) => /^\uFEFF|\r$/.test(text)));
}

function firstChangedLine({ file, hunks: [hunk] }: Unformatted): Input {
  const line = hunk ? hunk.oldStart + hunk.lines.findIndex(({ sign }) => sign !== " ") : 1;
  return { ...file, changedLines: [{ start: line, end: line }] };
}
