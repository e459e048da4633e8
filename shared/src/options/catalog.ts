import * as z from "zod/mini";
import { DEFAULT_OPTIONS } from "./presets";
import { optionsSchema, styleSchema, type Options } from "./schema";

/** What a flag, a form field or a page of the manual needs to know about one option. */
export interface OptionInfo {
  readonly key: keyof Options;
  readonly description: string;
  readonly default: Options[keyof Options];
  /** False for the lists that describe the project, such as `fixities`. */
  readonly style: boolean;
  /** The words that it takes, with `true` and `false` for a boolean. */
  readonly words: readonly string[];
  readonly integer: boolean;
  readonly list: boolean;
}

/** The plain types that a schema accepts, without the wrappers for defaults, absence and choice. */
export function alternativesOf(type: z.core.$ZodType): z.core.$ZodTypes[] {
  const plain = type as z.core.$ZodTypes;
  const { def } = plain._zod;
  if (def.type === "union") return def.options.flatMap(alternativesOf);
  return "innerType" in def ? alternativesOf(def.innerType) : [plain];
}

export function wordsOf(type: z.core.$ZodType): string[] {
  return alternativesOf(type).flatMap(({ _zod: { def } }) => {
    if (def.type === "boolean") return ["true", "false"];
    return def.type === "enum" ? Object.keys(def.entries) : [];
  });
}

export const OPTIONS: readonly OptionInfo[] = (Object.keys(optionsSchema.shape) as (keyof Options)[]).map((key) => {
  const type = optionsSchema.shape[key];
  const kinds = alternativesOf(type).map((alternative) => alternative._zod.def.type);
  return {
    key,
    description: z.globalRegistry.get(type)?.description ?? "",
    default: DEFAULT_OPTIONS[key],
    style: key in styleSchema.shape,
    words: wordsOf(type),
    integer: kinds.includes("number"),
    list: kinds.includes("array"),
  };
});
