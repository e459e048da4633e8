import { compareVersions, FOURMOLU_RELEASES, ORMOLU_RELEASES } from "./releases";

export type ReadRelease<Name extends string> =
  | { readonly ok: true; readonly release: Name; readonly warning: string | null }
  | { readonly ok: false; readonly message: string };

export const VERSION_PATTERN = String.raw`^[vV]?(\d+(?:\.\d+)+)$`;

/** Reads any spelling of a release of Fourmolu: `0.19`, `0.19.0.1`, `v0.21` or a number. */
export const readFourmoluRelease = (written: unknown) => readRelease("Fourmolu", FOURMOLU_RELEASES, written);

export const readOrmoluRelease = (written: unknown) => readRelease("Ormolu", ORMOLU_RELEASES, written);

/** A fourth part numbers a patch release, which needs no edition of its own. */
const withoutPatch = (version: string) => version.split(".", 3).join(".");

function readRelease<Name extends string>(tool: string, known: readonly Name[], written: unknown): ReadRelease<Name> {
  const [oldest, newest] = [known[0], known.at(-1)];
  const text = typeof written === "number" ? withLostZero(written, known) : written;
  const version = typeof text === "string" ? new RegExp(VERSION_PATTERN).exec(text.trim())?.[1] : undefined;
  if (version === undefined) {
    const message = `must be a release of ${tool} from ${oldest} to ${newest}, not ${JSON.stringify(written)}`;
    return { ok: false, message };
  }
  const release = known.findLast((candidate) => compareVersions(candidate, version) <= 0);
  if (release === undefined) {
    const hint = known.some((name) => name === `${version}0`) ? `; for ${version}0, write "${version}0"` : "";
    return { ok: false, message: `names ${tool} ${version}, but the oldest that Treemolu has is ${oldest}${hint}` };
  }
  if (compareVersions(withoutPatch(release), withoutPatch(version)) === 0) return { ok: true, release, warning: null };
  const standIn = release === newest ? "the newest that it has" : "the nearest before it";
  const warning = `names ${tool} ${version}, which Treemolu does not know; it formats as ${release}, ${standIn}`;
  return { ok: true, release, warning };
}

/** In JSON and JavaScript, 0.20 is the number 0.2. */
function withLostZero(version: number, known: readonly string[]): string {
  return known.includes(`${version}0`) ? `${version}0` : String(version);
}
