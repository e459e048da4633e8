import type { Option } from "commander";
import { flagGroups, helpFlag, isRepeatable, STYLE_OPTIONS } from "../flags";

/** What a shell needs to know of a flag. */
export interface Flag {
  /** With their dashes, the short one first. */
  readonly names: readonly string[];
  readonly description: string;
  /** What follows the flag: nothing, a path, or anything else, with the words to offer for it. */
  readonly value: "none" | "path" | readonly string[];
  readonly repeatable: boolean;
}

export function listFlags(): Flag[] {
  return [...Object.values(flagGroups()).flat(), helpFlag()].map((option) => {
    const style = STYLE_OPTIONS.find(({ key }) => option.long === `--${key}`);
    return {
      names: [option.short, option.long].filter((name) => name !== undefined),
      description: style?.description ?? option.description,
      value: style?.words ?? valueOf(option),
      repeatable: isRepeatable(option),
    };
  });
}

function valueOf({ required, optional, flags, argChoices }: Option): Flag["value"] {
  if (!required && !optional) return "none";
  return /[<[](?:file|path)[>\]]/.test(flags) ? "path" : (argChoices ?? []);
}
