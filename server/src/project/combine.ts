/** Puts the sources of a file's settings together, each in its rank. */
import path from "node:path";
import { choosePin } from "../../../shared/src/editions/releases";
import { ORMOLU_STYLE } from "../../../shared/src/options/presets";
import type { Options } from "../../../shared/src/options/schema";
import { type FormatRequest, requestFor } from "../../../shared/src/request";
import { DOT_ORMOLU_NAME } from "./config-names";
import { joinFixitySettings } from "./fixity-settings";
import type { Overrides } from "./overrides";
import type { PackageFacts } from "./packages/lookup";
import { rememberLast } from "./remember";

const NO_DECLARATIONS: Partial<Options> = { fixities: [], reexports: [] };

export function isDotOrmolu(file: string | null): boolean {
  return file !== null && path.basename(file) === DOT_ORMOLU_NAME;
}

/** All the options but those that beat the config file, with the release that wins among them all. */
export const optionsUnder = rememberLast(
  (overrides: Overrides, configFile: string | null, config: Partial<Options>): Partial<Options> => {
    const fallback = configFile === null ? overrides.fallback : undefined;
    const pin = choosePin(overrides.options, config, fallback, overrides.defaults);
    const preset = overrides.style === "ormolu" && ORMOLU_STYLE;
    const own = isDotOrmolu(configFile) ? { ...config, ...NO_DECLARATIONS } : config;
    return { ...overrides.defaults, ...fallback, ...preset, ...own, ...pin };
  },
);

/** The part that the files under one config share. */
const withoutPackage = rememberLast((options: Partial<Options>, dotOrmolu: Partial<Options>, overrides: Overrides) => {
  const configured = requestFor(options);
  const given = requestFor({ ...options, ...NO_DECLARATIONS, "local-modules": [], ...overrides.options });
  const fixity = joinFixitySettings({
    dotOrmolu: requestFor(dotOrmolu).fixity,
    options: configured.fixity,
    flags: given.fixity,
  });
  return { ...given, fixity, localModules: [...configured.localModules, ...given.localModules] };
});

export function combine(
  options: Partial<Options>,
  dotOrmolu: Partial<Options>,
  facts: PackageFacts,
  overrides: Overrides,
): FormatRequest {
  const shared = withoutPackage(options, dotOrmolu, overrides);
  const named = shared.localModules;
  return {
    ...shared,
    fixity: { ...shared.fixity, packages: [...new Set([...facts.dependencies, ...(overrides.packages ?? [])])] },
    packageExtensions: facts.extensions,
    extensionHints: facts.hints,
    // A package's files share one list, which keeps the message to a worker thread small.
    localModules: named.length > 0 ? [...named, ...facts.localModules] : facts.localModules,
  };
}
