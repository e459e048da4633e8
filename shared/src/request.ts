import { knowsKey } from "./editions/known-keys";
import { releaseOf } from "./editions/releases";
import { parseFixity, parseReexport } from "./fixity/declarations";
import type { ExtensionHint } from "./extensions/hint";
import type { FixitySettings } from "./fixity/settings";
import { DEFAULT_OPTIONS, ORMOLU_STYLE } from "./options/presets";
import { styleSchema, type Options, type Style } from "./options/schema";

/** Everything besides the text that a result depends on. Plain data, so it can cross threads. */
export interface FormatRequest {
  readonly style: Style;
  readonly fixity: FixitySettings;
  /** The `extensions` of fourmolu.yaml. */
  readonly configExtensions: readonly string[];
  /** As given to `-o`. */
  readonly ghcOptions: readonly string[];
  /** The `default-language`, then the `default-extensions`, of the component that Fourmolu finds for the file. */
  readonly packageExtensions: readonly string[];
  /** What else the project says about the file's extensions. */
  readonly extensionHints: readonly ExtensionHint[];
  readonly localModules: readonly string[];
  readonly sourceType: "module" | "sig";
  readonly fileKind: FileKind;
  /** Format only what covers these lines. Null formats everything. */
  readonly ranges: readonly LineRange[] | null;
  /** Skip the safety check. */
  readonly unsafe: boolean;
  readonly checkIdempotence: boolean;
  /** Repeat until the text no longer changes. */
  readonly settle: boolean;
  /** Leave top-level declarations that do not parse as they are, and format the rest. */
  readonly skipBroken: boolean;
}

/** With `unknown`, the text counts as input for hsc2hs if it looks like it, and as Haskell if not. */
export type FileKind = "haskell" | "hsc" | "literate" | "unknown";

/** From 1, inclusive. `end` may lie past the last line. */
export interface LineRange {
  readonly start: number;
  readonly end: number;
}

const STYLE_KEYS = Object.keys(styleSchema.shape) as (keyof Style)[];

type Parse<T> = (text: string) => { ok: true; value: T } | { ok: false; message: string };

function parseAll<T>(texts: readonly string[], parse: Parse<T>): T[] {
  return texts.map((text) => {
    const parsed = parse(text);
    if (!parsed.ok) throw new TypeError(parsed.message);
    return parsed.value;
  });
}

/** A release behaves as if the keys that it does not know were unset. */
function optionsInEffect(options: Partial<Options>): Options {
  const release = releaseOf(options);
  const known = Object.entries(options).filter(([key]) => knowsKey(release, key));
  return { ...DEFAULT_OPTIONS, ...(release.ormolu && ORMOLU_STYLE), ...Object.fromEntries(known) };
}

/** The request for a module outside any package. Options that a person wrote go through `validateOptions` first. */
export function requestFor(options: Partial<Options>, rest: Partial<FormatRequest> = {}): FormatRequest {
  const inEffect = optionsInEffect(options);
  const { fixities, reexports, "local-modules": localModules } = inEffect;
  return {
    style: Object.fromEntries(STYLE_KEYS.map((key) => [key, inEffect[key]])) as Style,
    fixity: {
      packages: ["base"],
      overrides: parseAll(fixities, parseFixity).flat(),
      reexports: parseAll(reexports, parseReexport),
    },
    configExtensions: inEffect.extensions,
    ghcOptions: [],
    packageExtensions: [],
    extensionHints: [],
    localModules,
    sourceType: "module",
    fileKind: "haskell",
    ranges: null,
    unsafe: false,
    checkIdempotence: false,
    settle: false,
    skipBroken: false,
    ...rest,
  };
}
