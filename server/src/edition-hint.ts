/** For the command and the server: which release to suggest when none is pinned, and in what words. */
import path from "node:path";
import {
  DEFAULT_RELEASE,
  FOURMOLU_RELEASES,
  ORMOLU_RELEASES,
  type Pin,
  releaseName,
  releaseOf,
} from "../../shared/src/editions/releases";
import type { Overrides } from "./project";
import { DOT_ORMOLU_NAME } from "./project/config-names";

/** Nearest to the default first, as that is the likeliest to leave alone the files that pass today. */
export function pinsToTry(configFile: string | null, { style }: Overrides): Pin[] {
  if (style === "ormolu" || path.basename(configFile ?? "") === DOT_ORMOLU_NAME)
    return ORMOLU_RELEASES.toReversed().map((release) => ({ "ormolu-version": release }));
  const distance = (release: (typeof FOURMOLU_RELEASES)[number]) =>
    Math.abs(FOURMOLU_RELEASES.indexOf(release) - FOURMOLU_RELEASES.indexOf(DEFAULT_RELEASE));
  return FOURMOLU_RELEASES.filter((release) => release !== DEFAULT_RELEASE)
    .reverse()
    .sort((a, b) => distance(a) - distance(b))
    .map((release) => ({ "fourmolu-version": release }));
}

export function hintText(pin: Pin, subject: string): string {
  const line = Object.entries(pin).map(([key, release]) => `${key}: "${release}"`);
  return (
    `${releaseName(releaseOf(pin))} would leave ${subject} unchanged. ` +
    `If the project uses it, put \`${line.join()}\` in fourmolu.yaml, or run \`treemolu --init\`.`
  );
}
