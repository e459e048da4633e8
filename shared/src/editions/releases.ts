/** The releases of Fourmolu that have an edition, oldest first. Each also stands for its patch releases. */
export const FOURMOLU_RELEASES = [
  "0.12",
  "0.13",
  "0.13.1",
  "0.14",
  "0.14.1",
  "0.15",
  "0.16",
  "0.16.1",
  "0.16.2",
  "0.17",
  "0.18",
  "0.19",
  "0.20",
  "0.20.1",
  "0.21",
] as const;

export type FourmoluRelease = (typeof FOURMOLU_RELEASES)[number];

/** For good, so that an update of Treemolu never restyles a project. */
export const DEFAULT_RELEASE = "0.20" satisfies FourmoluRelease;

/** The releases of Ormolu, oldest first, each with the Fourmolu that contains it. None contains 0.7.0. */
const CONTAINED_IN = {
  "0.6.0": "0.12",
  "0.7.0": "0.13.1",
  "0.7.1": "0.13.1",
  "0.7.2": "0.14",
  "0.7.3": "0.14.1",
  "0.7.4": "0.15",
  "0.7.5": "0.16",
  "0.7.6": "0.16.1",
  "0.7.7": "0.17",
  "0.8.0": "0.18",
  "0.8.0.1": "0.19",
  "0.8.1": "0.20",
  "0.8.2": "0.20.1",
  "0.9.0": "0.21",
} as const satisfies Record<string, FourmoluRelease>;

export type OrmoluRelease = keyof typeof CONTAINED_IN;

export const ORMOLU_RELEASES = Object.keys(CONTAINED_IN) as [OrmoluRelease, ...OrmoluRelease[]];

/** The two options that choose a release. Where both are set, Ormolu's counts. */
export interface Pin {
  readonly "fourmolu-version"?: FourmoluRelease;
  readonly "ormolu-version"?: OrmoluRelease | null;
}

export const VERSION_KEYS = ["fourmolu-version", "ormolu-version"] as const;

/** The formatter whose output is to be matched. An Ormolu is the Fourmolu that contains it, with some switches turned. */
export interface Release {
  readonly fourmolu: FourmoluRelease;
  readonly ormolu: OrmoluRelease | null;
}

/** Ask this of options as they were written: once the defaults are filled in, they always name a release. */
export function isPinned(options: Pin): boolean {
  return options["fourmolu-version"] != null || options["ormolu-version"] != null;
}

/** The first of these that names a release. Spread over any options, it replaces whatever they name. */
export function choosePin(...sources: readonly (Pin | undefined)[]): Pin {
  const chosen = sources.find((source) => source !== undefined && isPinned(source));
  if (!chosen) return {};
  const { fourmolu, ormolu } = releaseOf(chosen);
  return { "fourmolu-version": fourmolu, "ormolu-version": ormolu };
}

export function releaseOf(options: Pin): Release {
  const ormolu = options["ormolu-version"] ?? null;
  return { fourmolu: ormolu ? CONTAINED_IN[ormolu] : (options["fourmolu-version"] ?? DEFAULT_RELEASE), ormolu };
}

export function releaseName({ fourmolu, ormolu }: Release): string {
  return ormolu ? `Ormolu ${ormolu}` : `Fourmolu ${fourmolu}`;
}

/** Orders versions part by part, so that 0.9 comes before 0.12 and 0.18 equals 0.18.0.0. */
export function compareVersions(left: string, right: string): number {
  const [lefts, rights] = [left.split("."), right.split(".")];
  for (let index = 0; index < Math.max(lefts.length, rights.length); index++) {
    const difference = Number(lefts[index] ?? 0) - Number(rights[index] ?? 0);
    if (difference !== 0) return difference;
  }
  return 0;
}
