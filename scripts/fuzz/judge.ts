import path from "node:path";
import type { Finding } from "../ghc/compare";
import { type Command, findOurCommand, formatInPlace, warnsAbout } from "../lib/commands";
import { modulesOf, readText, type Texts, writeProject } from "../lib/project-copy";
import type { Round } from "./rounds";

export const FAULTS = ["refused", "read differently by GHC", "unstable where Fourmolu has no bytes"] as const;

export type Verdict =
  | (typeof FAULTS)[number]
  | "not Haskell"
  | "other flags or imports, with a warning"
  /** GHC reads it alike, as it does those below. */
  | "alike"
  | "alike, with Fourmolu's bytes"
  | "alike, but not with Fourmolu's bytes"
  | "alike, and refused by Fourmolu";

/** What the formatters made of a round's modules. Each lacks those that were refused. */
export interface Results {
  readonly ours: Texts;
  /** Null if the round is in another edition than that of the Fourmolu at hand. */
  readonly theirs: Texts | null;
  /** Our second pass over those that Fourmolu refuses. */
  readonly again: Texts;
}

/** The inputs and outputs stay in folders under `root`. */
export function formatRound({ texts, style }: Round, root: string, fourmolu: Command | null): Results {
  const config = JSON.stringify(style);
  const run = (command: Command, folder: string, input: Texts, files: readonly string[]): Texts => {
    if (files.length === 0) return new Map();
    const cwd = path.join(root, folder);
    writeProject(cwd, input, config);
    const refused = new Set(formatInPlace(command, cwd, files));
    return new Map(files.filter((file) => !refused.has(file)).map((file) => [file, readText(cwd, file)]));
  };
  writeProject(path.join(root, "input"), texts, config);
  const ours = run(findOurCommand(), "treemolu", texts, modulesOf(texts));
  const theirs = fourmolu && run(fourmolu, "fourmolu", texts, [...ours.keys()]);
  const rescued = [...ours.keys()].filter((file) => theirs && !theirs.has(file));
  return { ours, theirs, again: run(findOurCommand(), "again", new Map([...texts, ...ours]), rescued) };
}

export function verdictOn(file: string, { kind }: Finding, round: Round, root: string, results: Results): Verdict {
  const { ours, theirs, again } = results;
  if (kind === "unparsed") return "not Haskell";
  if (!ours.has(file)) return "refused";
  if (kind === "reordered" && warnsAbout(findOurCommand(), path.join(root, "input"), file, round.texts))
    return "other flags or imports, with a warning";
  if (kind !== "alike") return "read differently by GHC";
  if (!theirs) return "alike";
  if (theirs.has(file))
    return theirs.get(file) === ours.get(file)
      ? "alike, with Fourmolu's bytes"
      : "alike, but not with Fourmolu's bytes";
  const [once, twice] = [ours, again].map((texts) => withoutDrift(texts.get(file) ?? ""));
  return once === twice ? "alike, and refused by Fourmolu" : "unstable where Fourmolu has no bytes";
}

/** In some places Fourmolu moves the later lines of a block comment on every pass, so a second pass of ours has to. */
function withoutDrift(text: string): string {
  return text.replace(/\{-[^]*?-\}/g, (comment) => comment.replace(/\n +/g, "\n"));
}
