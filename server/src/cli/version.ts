import path from "node:path";
import { version } from "../../../package.json";
import { FOURMOLU_RELEASES, ORMOLU_RELEASES, releaseOf } from "../../../shared/src/editions/releases";
import { Projects, type Overrides } from "../project";

/** The name that a path starts a program by. Windows, and `node dist/cli.js`, give that of the script instead. */
export function commandName(program: string): string {
  const name = path.basename(program).replace(/\.exe$/i, "");
  return name === "cli.js" ? "treemolu" : name;
}

/**
 * Under the name `fourmolu`, the first line is Fourmolu's, for the release that the working directory would be formatted
 * as. Haskell Language Server and install scripts read it.
 */
export function versionText(command: string, overrides: Overrides): string {
  if (command !== "fourmolu") {
    const range = (releases: readonly string[]) => `${releases[0]} to ${releases.at(-1)}`;
    return `treemolu ${version}\nformats as Fourmolu ${range(FOURMOLU_RELEASES)}, or Ormolu ${range(ORMOLU_RELEASES)}\n`;
  }
  // A bad config is for the run that formats to report.
  const settings = new Projects().resolve(".", { ...overrides, noCabal: true });
  const { fourmolu } = releaseOf(settings.ok ? settings.request.style : (overrides.options ?? {}));
  const fourParts = [...fourmolu.split("."), "0", "0"].slice(0, 4);
  return `fourmolu ${fourParts.join(".")}\nusing treemolu ${version}\n`;
}
