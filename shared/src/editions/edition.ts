import { type Pin, releaseName, releaseOf } from "./releases";
import { SWITCHES } from "./switches";

/** The value of every switch in one release. It does not say which release that is, so no code can ask. */
export type Edition = { readonly [Name in keyof typeof SWITCHES]: ReturnType<(typeof SWITCHES)[Name]> };

const editions = new Map<string, Edition>();

export function editionOf(options: Pin): Edition {
  const release = releaseOf(options);
  const name = releaseName(release);
  let edition = editions.get(name);
  if (!edition) {
    const values = Object.entries(SWITCHES).map(([key, history]) => [key, history(release)]);
    editions.set(name, (edition = Object.fromEntries(values) as Edition));
  }
  return edition;
}
