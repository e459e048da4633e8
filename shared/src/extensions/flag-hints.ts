import { switchesOfFlag } from "../source/ghc-flags";
import { type ExtensionHint, hintOf } from "./hint";

/** Preprocessors and plugins that give a module the syntax of an extension. */
const TOOLS: readonly (readonly [RegExp, readonly string[]])[] = [
  [/record-?dot|^Data\.Record\.Plugin\b/i, ["OverloadedRecordDot", "OverloadedRecordUpdate"]],
  [/\barrowp\b/, ["Arrows"]],
  [/\b(?:cpphs|htfpp)\b/, ["CPP"]],
];
const TOOL_FLAG = /^-(?:pgmF|fplugin)(?!-)=?(.*)/;

/** What a GHC command line says about extensions. Words that GHC would not take are passed over. */
export function hintsOfFlags(
  flags: readonly string[],
  origin: string,
  certainty: ExtensionHint["certainty"],
): ExtensionHint[] {
  const switches = flags.flatMap((flag) => {
    if (flag.startsWith("-X")) return flag.slice(2);
    return flag.startsWith("-f") || flag === "-cpp" ? (switchesOfFlag(flag) ?? []) : [];
  });
  return [...hintOf(origin, certainty, switches), ...hintsOfTools(flags, origin)];
}

/** Only possible, since a tool takes more than GHC does: `forall a.a` beside `spot.east`. */
export function hintsOfTools(flags: readonly string[], origin: string): ExtensionHint[] {
  return flags.flatMap((flag, index) => {
    const joined = TOOL_FLAG.exec(flag)?.[1];
    const tool = joined === "" ? flags[index + 1] : joined;
    const switches = tool === undefined ? undefined : TOOLS.find(([name]) => name.test(tool))?.[1];
    return hintOf(`${tool}, from ${origin}`, "possible", switches ?? []);
  });
}
