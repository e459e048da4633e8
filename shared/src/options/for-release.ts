/** Reads options as the chosen release would: what it ignores is dropped with a warning, what it refuses is an error. */
import { arrivalOfKey, arrivalOfRuleKey, arrivalOfValue, knowsKey, knowsValue } from "../editions/known-keys";
import {
  choosePin,
  isPinned,
  type Pin,
  type Release,
  releaseName,
  releaseOf,
  VERSION_KEYS,
} from "../editions/releases";
import { since } from "../editions/history";
import { RETIRED_KEYS } from "./retired";
import type { Options } from "./schema";
import { isMapping, type OptionProblem, type ValidatedOptions, validateOptions } from "./validate";

export interface Surroundings {
  /** A pin that beats the one among the options, such as a flag's. */
  readonly given?: Pin;
  /** A pin that counts only if there is no other, such as the editor's. */
  readonly fallback?: Pin;
  /** The options are those of a `fourmolu.yaml`, of which no release reads everything. */
  readonly inFile?: boolean;
}

export function validateForRelease(
  input: unknown,
  { given, fallback, inFile = false }: Surroundings,
): ValidatedOptions {
  if (!isMapping(input)) return validateOptions(input);
  const own = validateOptions(Object.fromEntries(VERSION_KEYS.map((key) => [key, input[key]])));
  if (!own.ok) return own;
  const pin = choosePin(given, own.options, fallback);

  // A release ignores a key whatever its value, so these go before any value is checked.
  const ignored = ignoredKeys(input, pin, inFile);
  const kept = Object.entries(input).filter(([key]) => !ignored.some(({ path }) => path[0] === key));
  const result = validateOptions(Object.fromEntries(kept));
  if (!result.ok) return result;
  const error = findLaterValue(result.options, pin);
  if (error) return { ok: false, error };
  const warnings = [...ignored, ...ignoredRuleKeys(result.options, releaseOf(pin)), ...result.warnings];
  return { ok: true, options: result.options, warnings };
}

export function ignoredKeys(settings: Readonly<Record<string, unknown>>, pin: Pin, inFile: boolean): OptionProblem[] {
  if (!isPinned(pin)) return [];
  const release = releaseOf(pin);
  return Object.entries(settings).flatMap(([key, value]) => {
    if (value == null || (Array.isArray(value) && value.length === 0)) return [];
    const overruled = key === "fourmolu-version" && settings["ormolu-version"] != null;
    const reason = overruled ? "ormolu-version is set too" : whyIgnored(key, release, inFile);
    return reason === null ? [] : ignoring([key], reason);
  });
}

function whyIgnored(key: string, release: Release, inFile: boolean): string | null {
  const name = releaseName(release);
  const arrival = arrivalOfKey(key);
  const retired = inFile && RETIRED_KEYS.has(key);
  if (retired || !knowsKey(release, key)) {
    if (release.ormolu) return `${name} has no such option`;
    return retired ? `it is retired, and ${name} has import-export-style instead` : cameLater(arrival, release);
  }
  if (inFile && key === "local-modules") return `${name} takes it only as the flag --local-modules`;
  return null;
}

function ignoredRuleKeys({ "import-grouping": grouping }: Partial<Options>, release: Release): OptionProblem[] {
  if (!Array.isArray(grouping)) return [];
  return grouping.flatMap(({ rules }, group) =>
    rules.flatMap((rule, index) =>
      Object.keys(rule).flatMap((key) => {
        const arrival = arrivalOfRuleKey(key);
        if (arrival === null || since(arrival)(release)) return [];
        return ignoring(["import-grouping", group, "rules", index, key], cameLater(arrival, release));
      }),
    ),
  );
}

/** A release refuses a value that came later than its key. */
export function findLaterValue(options: Partial<Options>, pin: Pin): OptionProblem | null {
  const release = releaseOf(pin);
  const later = Object.entries(options).find(
    ([key, value]) => knowsKey(release, key) && !knowsValue(release, key, value),
  );
  if (!later) return null;
  const [key, value] = later;
  const arrival = arrivalOfValue(key, value);
  const remedy = `set fourmolu-version to ${arrival}, or choose another value`;
  return {
    path: [key],
    message: `${key} cannot be ${JSON.stringify(value)}: ${cameLater(arrival, release)}; ${remedy}`,
  };
}

function cameLater(arrival: string | null, release: Release): string {
  return `it came with Fourmolu ${arrival}, and the release to match is ${releaseName(release)}`;
}

function ignoring(path: OptionProblem["path"], reason: string): OptionProblem {
  return { path, message: `${path.at(-1)} is ignored: ${reason}`, aboutRelease: true };
}
