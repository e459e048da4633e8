import { closest } from "fastest-levenshtein";
import * as z from "zod/mini";
import { readFourmoluRelease, readOrmoluRelease } from "../editions/spelling";
import { parseFixity, parseReexport } from "../fixity/declarations";
import { findReexportCycle } from "../fixity/inference";
import type { Reexport } from "../fixity/settings";
import { DEFAULT_EXTENSIONS, LANGUAGES, MANUAL_EXTENSIONS } from "../source/extension-names";
import { isSwitch } from "../source/extensions";
import { alternativesOf, wordsOf } from "./catalog";
import { RETIRED_KEYS, styleOfRetiredKeys } from "./retired";
import { optionsSchema, type Options } from "./schema";

type Path = readonly (string | number)[];
type Mapping = Record<string, unknown>;

export interface OptionProblem {
  readonly path: Path;
  readonly message: string;
  /** It is sound as an option, and only the chosen release makes it worth a warning. */
  readonly aboutRelease?: true;
}

export type ValidatedOptions =
  | { readonly ok: true; readonly options: Partial<Options>; readonly warnings: readonly OptionProblem[] }
  | { readonly ok: false; readonly error: OptionProblem };

class InvalidOption extends Error {
  constructor(
    readonly path: Path,
    message: string,
  ) {
    super(message);
  }
}

/** Checks options as a person wrote them. The result has only the keys that were set: null counts as unset. */
export function validateOptions(input: unknown): ValidatedOptions {
  const warnings: OptionProblem[] = [];
  try {
    if (!isMapping(input)) throw new InvalidOption([], `expected lines of the form "key: value", not ${show(input)}`);
    const settings = replaceRetiredKeys(respell(input, warnings), warnings);
    const options = check(optionsSchema, settings, [], warnings) as Partial<Options>;
    checkDeclarations(options);
    checkExtensions(options);
    return { ok: true, options, warnings };
  } catch (error) {
    if (error instanceof InvalidOption) return { ok: false, error: { path: error.path, message: error.message } };
    throw error;
  }
}

export function isMapping(value: unknown): value is Mapping {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

const RELEASE_READERS = { "fourmolu-version": readFourmoluRelease, "ormolu-version": readOrmoluRelease };

function respell(input: Mapping, warnings: OptionProblem[]): Mapping {
  const settings = { ...input };
  if (settings["haddock-style-module"] === "") settings["haddock-style-module"] = null;
  for (const [key, read] of Object.entries(RELEASE_READERS)) {
    if (settings[key] == null) continue;
    const result = read(settings[key]);
    if (!result.ok) throw new InvalidOption([key], `${key} ${result.message}`);
    if (result.warning) warnings.push({ path: [key], message: `${key} ${result.warning}`, aboutRelease: true });
    settings[key] = result.release;
  }
  return settings;
}

function replaceRetiredKeys(input: Mapping, warnings: OptionProblem[]): Mapping {
  const settings = Object.fromEntries(Object.entries(input).filter(([key]) => !RETIRED_KEYS.has(key)));
  const style = styleOfRetiredKeys(input);
  for (const [key, values] of RETIRED_KEYS) {
    const value = input[key];
    if (value == null) continue;
    if (input["import-export-style"] != null) {
      warnings.push({ path: [key], message: `${key} is retired, and import-export-style overrides it; remove it` });
      continue;
    }
    if (!values.includes(value)) throw wrongValue([key], values.map(String), value);
    settings["import-export-style"] = style;
    warnings.push({ path: [key], message: `${key} is retired; write "import-export-style: ${style}" instead` });
  }
  return settings;
}

/** Follows the schema down the value, since zod alone neither reports unknown keys nor explains a failed union. */
function check(type: z.core.$ZodType, value: unknown, path: Path, warnings: OptionProblem[]): unknown {
  for (const alternative of alternativesOf(type)) {
    const { def } = alternative._zod;
    let checked = value;
    if (def.type === "object" && isMapping(value)) checked = checkMapping(def.shape, value, path, warnings);
    if (def.type === "array" && Array.isArray(value)) {
      checked = value.map((item, index) => check(def.element, item, [...path, index], warnings));
    }
    if (z.safeParse(alternative, checked).success) return checked;
  }
  throw wrongValue(path, expectationsOf(type), value);
}

function checkMapping(shape: z.core.$ZodShape, mapping: Mapping, path: Path, warnings: OptionProblem[]): Mapping {
  const checked: Mapping = {};
  for (const [key, value] of Object.entries(mapping)) {
    const type = Object.hasOwn(shape, key) ? shape[key] : undefined;
    if (type === undefined) {
      const message = `unknown key ${show(key)}; the closest known key is ${closest(key, Object.keys(shape))}`;
      warnings.push({ path: [...path, key], message });
    } else if (value != null) checked[key] = check(type, value, [...path, key], warnings);
  }
  const missing = Object.keys(shape).find((key) => !(key in checked) && shape[key]?._zod.optin === undefined);
  if (missing !== undefined) throw new InvalidOption(path, `${nameOf(path)} needs the key ${missing}`);
  return checked;
}

function expectationsOf(type: z.core.$ZodType): string[] {
  return alternativesOf(type).flatMap((alternative) => {
    const { def } = alternative._zod;
    const limits = (def.checks ?? []).flatMap(({ _zod }) => ("value" in _zod.def ? [Number(_zod.def.value)] : []));
    if (def.type === "number")
      return limits.length > 0 ? `a whole number from ${limits.join(" to ")}` : "a whole number";
    if (def.type === "string") return "a string";
    if (def.type === "array") return def.checks?.length ? "a list that is not empty" : "a list";
    if (def.type === "object") return `a mapping with the keys ${Object.keys(def.shape).join(", ")}`;
    return wordsOf(alternative);
  });
}

function checkDeclarations({ fixities = [], reexports = [] }: Partial<Options>): void {
  fixities.forEach((text, index) => {
    const parsed = parseFixity(text);
    if (!parsed.ok) throw new InvalidOption(["fixities", index], parsed.message);
  });
  const parsedReexports = reexports.map((text, index): Reexport => {
    const parsed = parseReexport(text);
    if (!parsed.ok) throw new InvalidOption(["reexports", index], parsed.message);
    return parsed.value;
  });
  const cycle = findReexportCycle(parsedReexports);
  if (cycle) throw new InvalidOption(["reexports"], `the re-exports form a cycle: ${cycle.join(" -> ")}`);
}

function checkExtensions({ extensions = [] }: Partial<Options>): void {
  const index = extensions.findIndex((name) => !isSwitch(name));
  const name = extensions[index];
  if (name === undefined) return;
  const nearest = closest(name, [...MANUAL_EXTENSIONS, ...DEFAULT_EXTENSIONS, ...LANGUAGES.keys()]);
  throw new InvalidOption(
    ["extensions", index],
    `unknown extension ${show(name)}; the closest known one is ${nearest}`,
  );
}

function wrongValue(path: Path, expected: readonly string[], value: unknown): InvalidOption {
  const choices = [expected.slice(0, -1).join(", "), expected.at(-1)].filter(Boolean).join(" or ");
  return new InvalidOption(path, `${nameOf(path)} must be ${choices}, not ${show(value)}`);
}

function nameOf(path: Path): string {
  return path.map((step, i) => (typeof step === "number" ? `[${step}]` : i > 0 ? `.${step}` : step)).join("");
}

function show(value: unknown): string {
  if (Array.isArray(value)) return value.length > 0 ? "a list" : "an empty list";
  if (isMapping(value)) return "a mapping";
  return typeof value === "string" ? JSON.stringify(value) : String(value);
}
