/** What GHC does differently once the options of a header stand in another order, or more of them are read. */
import { effectsOf, toSwitches } from "../source/extensions";
import { LANGUAGES, SAFE_HASKELL_MODES } from "../source/extension-names";
import { awaitsValue, switchesOfFlag } from "../source/ghc-flags";
import type { HeaderOption } from "../source/header-options";
import type { Assessment } from "./assess";
import type { Header } from "./header";
import { warningSettings } from "./warning-flags";

/** Each use adds to a list, which is handed on in order. */
const LIST_FLAG = /^(-opt(?:[A-Z]|[a-z]+|CmmP|JSP)|-fplugin-opt|-fplugin|-I)[= ]?(.+)/;
/** The last use counts. */
const VALUE_FLAG = /^(-pgm[A-Z]|[^ =]+(?=[ =]))[ =]?(.+)/;
/** Each optimisation level switches these on or off. */
const SET_BY_LEVEL =
  /^-f(?:call-arity|case-merge|cpr-anal|cse|enable-rewrite-rules|exitification|float-in|full-laziness|ignore-asserts|liberate-case|(?:cross-module-)?speciali[sz]e|spec-constr|strictness|unbox-small-strict-fields|worker-wrapper)$/;

const MAX_SHOWN = 3;

/** At most one remark, at the first option that it is about. */
export function findHeaderChanges(
  text: string,
  { header, outside }: Assessment,
  output: Header,
): { message: string; offset: number }[] {
  const flags = flagsOf(output.options);
  const before = settingsOf(outside, header.options, flags);
  const after = settingsOf(outside, output.options, flags);
  const changes = [...after].filter(([name, value]) => before.get(name) !== value);
  if (changes.length === 0) return [];

  const lifted = output.options.filter((option) => !header.options.some((other) => other.text === option.text));
  if (lifted[0]) {
    const options = shortList(lifted.map((option) => option.text));
    const message = `lifting this pragma to the top, as Fourmolu does, puts into effect what GHC ignored here: ${options}`;
    return [{ message, offset: Math.max(0, text.indexOf(lifted[0].text, header.end)) }];
  }
  const described = changes.map(([name, value]) => `${name} is now ${value}, and was ${before.get(name) ?? "unset"}`);
  const moved = header.options.find((option, index) => option.text !== output.options[index]?.text);
  const message = `sorting the pragmas, as Fourmolu does, changes what GHC does: ${shortList(described)}`;
  return [{ message, offset: moved?.offset ?? 0 }];
}

function shortList(items: readonly string[]): string {
  return [...items.slice(0, MAX_SHOWN), ...(items.length > MAX_SHOWN ? ["and more"] : [])].join("; ");
}

/** Where each setting that the options touch ends up. `allFlags` are those of both headers. */
function settingsOf(
  outside: readonly string[],
  options: readonly HeaderOption[],
  allFlags: readonly string[],
): Map<string, string> {
  const switches = [...outside, ...toSwitches(options)];
  const settings = new Map<string, string>();
  for (const name of switches) {
    if (LANGUAGES.has(name)) settings.set("the language", name);
    else if (SAFE_HASKELL_MODES.includes(name)) settings.set("the Safe Haskell mode", name);
  }
  const explicit = effectsOf(switches.filter((name) => !LANGUAGES.has(name)));
  for (const [name, isOn] of explicit) settings.set(name, isOn ? "on" : "off");
  for (const flag of flagsOf(options)) {
    const [, list, item] = LIST_FLAG.exec(flag) ?? [];
    if (list !== undefined) settings.set(list, [settings.get(list) ?? [], `"${item}"`].flat().join(" "));
    else for (const pair of warningSettings(flag, allFlags) ?? otherSettings(flag, allFlags)) settings.set(...pair);
  }
  return settings;
}

function otherSettings(flag: string, allFlags: readonly string[]): [string, string][] {
  if (flag.startsWith("-X") || switchesOfFlag(flag)?.length) return [];
  if (/^-O\d*$/.test(flag)) {
    const steered = allFlags.map(positive).filter((other) => SET_BY_LEVEL.test(other));
    return [
      ["the optimisation level", flag === "-O" ? "-O1" : flag],
      ...steered.map((name): [string, string] => [name, flag === "-O0" ? "off" : "on"]),
    ];
  }
  const [, action, macro] = /^-([DU])(\w+)/.exec(flag) ?? [];
  if (macro !== undefined) return [[`the macro ${macro}`, action === "U" ? "undefined" : `set by ${flag}`]];
  const [, name, value] = VALUE_FLAG.exec(flag) ?? [];
  if (name !== undefined && value !== undefined) return [[name, value]];
  return [[positive(flag), positive(flag) === flag ? "on" : "off"]];
}

function positive(flag: string): string {
  return flag.replace(/^(-[fd])no-/, "$1");
}

/** A flag and the word that it takes count as one, with a space between them. */
function flagsOf(options: readonly HeaderOption[]): string[] {
  const flags: string[] = [];
  for (const { kind, text } of options) {
    if (kind !== "flag") continue;
    const last = flags.at(-1);
    if (last !== undefined && awaitsValue(last)) flags[flags.length - 1] = `${last} ${text}`;
    else flags.push(text);
  }
  return flags;
}
