import { isDeepStrictEqual } from "node:util";
import { knowsKey } from "../../../../shared/src/editions/known-keys";
import { type Pin, releaseOf } from "../../../../shared/src/editions/releases";
import { OPTIONS } from "../../../../shared/src/options/catalog";
import { isMapping } from "../../../../shared/src/options/validate";
import { readYaml } from "../../../../shared/src/options/yaml";
import type { Candidate } from "./trials";

/** The pin, even if it names the default release, and the keys that differ from the defaults and have an effect. */
export function configText(candidate: Candidate): string {
  const release = releaseOf(candidate);
  const lines = OPTIONS.flatMap(({ key, default: fallback }) => {
    const value = candidate[key];
    if (value == null || key.endsWith("-version") || !knowsKey(release, key) || isDeepStrictEqual(value, fallback))
      return [];
    if (typeof value !== "object") return `${key}: ${value}`;
    return [`${key}:`, ...value.map((item) => `  - ${JSON.stringify(item)}`)];
  });
  return [pinLine(candidate), ...lines].map((line) => `${line}\n`).join("");
}

export function pinLine(pin: Pin): string {
  const { fourmolu, ormolu } = releaseOf(pin);
  return ormolu ? `ormolu-version: "${ormolu}"` : `fourmolu-version: "${fourmolu}"`;
}

/**
 * The text with one more key, and every byte that it had. Null if YAML has no place for it.
 *
 *     a: 1          a: 1          {a: 1}
 *     HERE          HERE          {HERE, a: 1}
 *                   ...
 */
export function withLine(text: string, line: string): string | null {
  const lineEnd = /\r\n?|\n/.exec(text)?.[0] ?? "\n";
  const margin = /^\uFEFF?([ \t]*)[\w"']/m.exec(text)?.[1] ?? "";
  const insert = (at: number, addition: string) => text.slice(0, at) + addition + text.slice(at);
  const lineAt = (at: number) =>
    insert(at, `${/(?:^\uFEFF?|[\r\n])$/.test(text.slice(0, at)) ? "" : lineEnd}${margin}${line}${lineEnd}`);
  const attempts = [
    lineAt(text.length),
    ...[...text.matchAll(/^\.\.\./gm)].map(({ index }) => lineAt(index)),
    ...[...text.matchAll(/\{(\s*\})?/g)].map(({ index, 1: empty }) => insert(index + 1, empty ? line : `${line}, `)),
  ];
  const wanted = { ...mappingOf(text), ...mappingOf(line) };
  return attempts.find((attempt) => isDeepStrictEqual(mappingOf(attempt), wanted)) ?? null;
}

function mappingOf(text: string): object | null {
  const yaml = readYaml(text);
  return yaml.ok && isMapping(yaml.value) ? yaml.value : null;
}
