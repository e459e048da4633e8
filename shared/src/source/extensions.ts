import {
  ALIASES,
  DEFAULT_EXTENSIONS,
  IMPLICATIONS,
  LANGUAGES,
  MANUAL_EXTENSIONS,
  SAFE_HASKELL_MODES,
} from "./extension-names";
import { awaitsValue, switchesOfFlag } from "./ghc-flags";
import { readHeader, type HeaderOption } from "./header-options";
import { SourceError } from "./source-error";

export { MANUAL_EXTENSIONS };

/** The extensions that are on, by GHC's names. */
export type Extensions = ReadonlySet<string>;

const DEFAULTS: Extensions = new Set(DEFAULT_EXTENSIONS);
const KNOWN: Extensions = new Set([...DEFAULT_EXTENSIONS, ...MANUAL_EXTENSIONS]);

/**
 * Fourmolu's extensions: `-o` options, then the package's, then the header pragmas of `text`, whose CPP lines must be
 * blank. Throws a SourceError for a name or an option that GHC does not know.
 */
export function settleExtensions(
  text: string,
  ghcOptions: readonly string[],
  packageExtensions: readonly string[],
): Extensions {
  return extensionsFrom([...outsideSwitches(ghcOptions, packageExtensions), ...toSwitches(readHeader(text).options)]);
}

/** The files of a project have few combinations between them, and each set has well over a hundred members. */
const setsBySwitches = new Map<string, Extensions>();
const MAX_REMEMBERED_SETS = 256;

export function extensionsFrom(switches: readonly string[]): Extensions {
  const key = switches.join("\n");
  const known = setsBySwitches.get(key);
  if (known) return known;
  if (setsBySwitches.size === MAX_REMEMBERED_SETS) setsBySwitches.clear();
  const extensions = new Set(DEFAULTS);
  setsBySwitches.set(key, extensions);
  for (const [name, isOn] of effectsOf(switches)) {
    if (isOn) extensions.add(name);
    else extensions.delete(name);
  }
  return extensions;
}

/** For each extension that these switches touch, whether it ends up on. Unknown names touch none. */
export function effectsOf(switches: readonly string[]): Map<string, boolean> {
  // A language only sets the baseline, so explicit switches beat it wherever they stand.
  const language = switches.findLast((name) => LANGUAGES.has(name)) ?? "";
  const effects = new Map<string, boolean>();
  for (const name of [...(LANGUAGES.get(language) ?? []), ...switches]) applySwitch(name, effects);
  return effects;
}

export function outsideSwitches(ghcOptions: readonly string[], packageExtensions: readonly string[]): string[] {
  const flags = [...ghcOptions, ...packageExtensions.map((name) => `-X${name}`)];
  return toSwitches(flags.map((text) => ({ kind: "flag", text, offset: 0 })));
}

/** Turns options into the names that a LANGUAGE pragma could hold. */
export function toSwitches(options: readonly HeaderOption[]): string[] {
  const switches: string[] = [];
  const unknown: HeaderOption[] = [];
  let isValue = false;
  for (const option of options) {
    const { kind, text, offset } = option;
    if (kind === "language") {
      if (!isSwitch(text)) throw new SourceError("syntax", `Unsupported extension: ${text}`, offset);
      switches.push(text);
    } else if (isValue) isValue = false;
    else if (awaitsValue(text)) isValue = true;
    else {
      const meaning = text.startsWith("-X") && isSwitch(text.slice(2)) ? [text.slice(2)] : switchesOfFlag(text);
      if (meaning) switches.push(...meaning);
      else unknown.push(option);
    }
  }
  if (unknown[0]) {
    const flags = unknown.map(({ text }) => text).join(" ");
    throw new SourceError("ghc-option", `The following GHC options were not recognized: ${flags}`, unknown[0].offset);
  }
  return switches;
}

export function isSwitch(name: string): boolean {
  return LANGUAGES.has(name) || SAFE_HASKELL_MODES.includes(name) || (extensionNamed(name) ?? negated(name)) !== null;
}

function applySwitch(name: string, effects: Map<string, boolean>): void {
  const on = extensionNamed(name);
  if (on === null) {
    const off = negated(name);
    if (off !== null) effects.set(off, false);
    return;
  }
  effects.set(on, true);
  for (const implied of IMPLICATIONS[on] ?? []) applySwitch(implied, effects);
}

function extensionNamed(name: string): string | null {
  return KNOWN.has(name) ? name : (ALIASES.get(name) ?? null);
}

function negated(name: string): string | null {
  return name.startsWith("No") ? extensionNamed(name.slice(2)) : null;
}
