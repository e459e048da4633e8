/** `--init`: reads from a project's code how it is formatted, and says so in its fourmolu.yaml. */
import path from "node:path";
import { type Pin, releaseName, releaseOf } from "../../../../shared/src/editions/releases";
import { Projects } from "../../project";
import type { Invocation } from "../arguments";
import { Exit, type ExitCode } from "../exit-codes";
import { messageOf } from "../plan";
import { Pool } from "../pool";
import { Progress } from "../report/progress";
import { Report } from "../report/report";
import { stdout } from "../streams";
import { chooseRelease, chooseStyle, isSameRelease } from "./choose";
import { addLine, createConfig } from "./config-file";
import { configText, pinLine } from "./config-text";
import { FOURMOLU_PINS } from "./moves";
import { findPins } from "./pins";
import { sum } from "./samples";
import { findTarget, type Target } from "./target";
import { type Candidate, REFUSED, Trials } from "./trials";

/** However small the project, its files are formatted about this often. */
const TIMES_OVER = 50;

interface Decision {
  /** What goes on top of the config as it was. */
  readonly chosen: Candidate;
  readonly release: Pin;
  readonly report: readonly string[];
}

export async function init(given: Invocation): Promise<ExitCode> {
  const projects = new Projects();
  const target = findTarget(given, projects);
  const overrides = { ...given.overrides, configFile: target.exists ? target.configFile : null };
  const configWith = (options: Candidate) =>
    projects.resolve(target.configFile, { ...overrides, options, noCabal: true });

  // A config may hold a value that only the newest release accepts.
  const config = configWith(FOURMOLU_PINS[0] ?? {});
  if (!config.ok) {
    new Report([], given).message({ severity: "error", ...messageOf(config.error) });
    return Exit.config;
  }
  const present = configWith({});
  const pinned = present.ok && present.pinned ? present.request.style : null;

  const { files } = target;
  const pool = await Pool.start(files.length, TIMES_OVER * sum(files.map(({ size }) => size)), { cache: false });
  const progress = new Progress(given.quiet);
  let count = 0;
  const trials = new Trials(pool, { ...given, overrides }, projects, () =>
    progress.show(`Trying styles on ${files.length} files: ${++count} trials`),
  );
  try {
    const found = findPins(target.directories);
    const named = found.map(({ pin }) => pin);
    const { chosen, release, report } = pinned
      ? { chosen: {}, release: pinned, report: [`${shown(target.configFile)} already pins ${nameOf(pinned)}.`] }
      : await decide(trials, target, named, withoutEmptyLists(overrides.options));
    const mention = found.find(({ pin }) => isSameRelease(pin, release)) ?? found[0];
    const evidence = mention ? [`${shown(mention.file)} names ${nameOf(mention.pin)}.`] : [];
    const lines = [...report, ...evidence, ...tally(await trials.conclude(chosen, files), target)];
    progress.clear();
    stdout.write(`${lines.join("\n")}\n`);
    return Exit.success;
  } finally {
    progress.clear();
  }
}

async function decide(trials: Trials, target: Target, named: readonly Pin[], given: Candidate): Promise<Decision> {
  const { configFile, exists, files } = target;
  const chosen = exists
    ? await chooseRelease(trials, files, named, given)
    : await chooseStyle(trials, files, named, given);
  const text = exists ? pinLine(chosen) : configText(chosen);
  (exists ? addLine : createConfig)(shown(configFile), text);
  const heading = `${exists ? "Added to" : "Wrote"} ${shown(configFile)}:`;
  return { chosen, release: chosen, report: [heading, text.trimEnd().replace(/^/gm, "  ")] };
}

function tally(distances: readonly number[], { othersCount }: Target): string[] {
  const refused = distances.filter((distance) => distance === REFUSED).length;
  const changed = distances.filter((distance) => distance > 0).length - refused;
  return [
    ...(othersCount > 0 ? [`Files left out, as they have a fourmolu.yaml of their own: ${othersCount}.`] : []),
    ...(refused > 0 ? [`Files that cannot be formatted: ${refused}. \`treemolu --mode check\` says why.`] : []),
    `${changed} of ${distances.length} ${distances.length === 1 ? "file" : "files"} would still change.`,
  ];
}

const shown = (file: string) => path.relative("", file);
const nameOf = (pin: Pin) => releaseName(releaseOf(pin));

function withoutEmptyLists(options: Candidate = {}): Candidate {
  return Object.fromEntries(Object.entries(options).filter(([, value]) => !Array.isArray(value) || value.length > 0));
}
