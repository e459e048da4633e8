/** The one answer to "which extensions may be on in this file, and how sure are we?". */
import { distance } from "fastest-levenshtein";
import type { FormatRequest } from "../request";
import { EXTENSION_CLUES } from "../source/extension-clues";
import { MANUAL_EXTENSIONS } from "../source/extension-names";
import {
  effectsOf,
  type Extensions,
  extensionsFrom,
  isSwitch,
  outsideSwitches,
  toSwitches,
} from "../source/extensions";
import { type Header, headerOf } from "./header";
import { hintsOfHeader } from "./header-hints";
import { type ExtensionHint, hintOf } from "./hint";
import { hintsOfScript } from "./script-hints";

export type Doubts = ReadonlyMap<string, "known" | "possible">;

export interface Assessment {
  readonly header: Header;
  /** The switches from outside the file that Fourmolu would see, in order. */
  readonly outside: readonly string[];
  /** What Fourmolu does not see, as far as it bears on this file. */
  readonly hints: readonly ExtensionHint[];
  /** Fourmolu's extensions, which decide fixities and style, and any other that only lets more text parse. */
  readonly extensions: Extensions;
  /** Extensions that change how text is read, and are known to be, or possibly are, the other way round for GHC. */
  readonly doubts: Doubts;
  /** Extensions that take syntax away and that Fourmolu has on unasked: GHC may well have them off. */
  readonly assumed: readonly string[];
  /** Fourmolu puts `qualified` after the name, and nothing says that GHC would refuse that. */
  readonly movesQualified: boolean;
}

/** With these on, all that parsed before still reads the same. */
const PERMISSIVE = [
  "BangPatterns",
  "BlockArguments",
  "DatatypeContexts",
  "ImportQualifiedPost",
  "MultiWayIf",
  "NPlusKPatterns",
  "OrPatterns",
  "TraditionalRecordSyntax",
];
const ASSUMED = ["QuasiQuotes", "ImplicitParams", "LambdaCase"];
/** What GHC has used since 9.2 when no language is named. */
const DEFAULT_LANGUAGE = "GHC2021";

/** Throws a SourceError where Fourmolu and GHC would: for a malformed pragma, or an unknown name or option. */
export function assessExtensions(text: string, request: FormatRequest): Assessment {
  const header = headerOf(text);
  const configured = request.configExtensions;
  const outside = [...configured, ...outsideSwitches(request.ghcOptions, request.packageExtensions)];
  const pragmas = toSwitches(header.options);
  const { hints: inHeader, hasInclude } = hintsOfHeader(text, header);
  const around = [...request.extensionHints, ...hintsOfScript(text)]
    .flatMap(withMisspellings)
    .filter(({ certainty }) => certainty !== "declared" || hasInclude);

  const asFourmolu = extensionsFrom([...outside, ...pragmas]);
  const knownHints = around.filter(({ certainty }) => certainty === "known").flatMap(switchesOf);
  const known = extensionsFrom([DEFAULT_LANGUAGE, ...outside, ...knownHints, ...pragmas]);
  const fixed = effectsOf(pragmas);
  const possible = [
    ...possibleEffects(around).filter(([name]) => !fixed.has(name)),
    ...possibleEffects(inHeader),
  ].filter(([name, isOn]) => known.has(name) !== isOn);
  const wavering = new Set(possible.map(([name]) => name));

  const doubts = new Map<string, "known" | "possible">();
  for (const name of [...EXTENSION_CLUES.keys(), "CPP"]) {
    if (wavering.has(name)) doubts.set(name, "possible");
    else if (known.has(name) !== asFourmolu.has(name)) doubts.set(name, "known");
  }
  const named = effectsOf([...outside, ...knownHints, ...pragmas]);
  const permitted = PERMISSIVE.filter((name) => !asFourmolu.has(name) && (known.has(name) || wavering.has(name)));
  return {
    header,
    outside,
    hints: [...around, ...inHeader],
    extensions: extensionsFrom([...outside, ...pragmas, ...permitted]),
    doubts,
    assumed: ASSUMED.filter((name) => !named.has(name)),
    movesQualified: asFourmolu.has("ImportQualifiedPost") && known.has("ImportQualifiedPost"),
  };
}

/** A name that GHC would refuse cannot be refused here, where Fourmolu formats. What it nearly spells is possible. */
function withMisspellings(hint: ExtensionHint): ExtensionHint[] {
  const unknown = switchesOf(hint).filter((name) => !isSwitch(name));
  const meant = MANUAL_EXTENSIONS.filter((name) =>
    unknown.some((typed) => distance(typed.toLowerCase(), name.toLowerCase()) <= name.length / 4),
  );
  const certainty = hint.certainty === "declared" ? "declared" : "possible";
  return [hint, ...hintOf(`a misspelt name in ${hint.origin}`, certainty, meant)];
}

function possibleEffects(hints: readonly ExtensionHint[]): [string, boolean][] {
  const switches = hints.filter(({ certainty }) => certainty !== "known").flatMap(switchesOf);
  return switches.flatMap((name) => [...effectsOf([name])]);
}

function switchesOf({ switches }: ExtensionHint): readonly string[] {
  return switches === "any" ? MANUAL_EXTENSIONS : switches;
}
