import type { FormatRequest } from "../request";
import { isSwitch, outsideSwitches, toSwitches } from "../source/extensions";
import { assessExtensions } from "./assess";

/** One line for each switch that bears on a file: its name, how sure it is, and its origin. Throws a SourceError. */
export function explainExtensions(text: string, request: FormatRequest, packageName: string): string[] {
  const { header, hints } = assessExtensions(text, request);
  const rows = (switches: readonly string[], certainty: string, origin: string) =>
    switches.map((name) => `${name.padEnd(26)} ${certainty.padEnd(8)} ${origin}`);
  return [
    ...rows(request.configExtensions, "sure", "extensions in the config file"),
    ...rows(outsideSwitches(request.ghcOptions, []), "sure", "a -o flag"),
    ...rows(request.packageExtensions, "sure", packageName),
    ...rows(toSwitches(header.options), "sure", "a pragma"),
    ...hints.flatMap(({ switches, certainty, origin }) =>
      rows(
        switches === "any" ? ["(any extension)"] : switches.filter(isSwitch),
        certainty === "known" ? "known" : "possible",
        origin,
      ),
    ),
  ];
}
