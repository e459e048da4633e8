import { format } from "prettier";
import { stringify } from "yaml";
import * as z from "zod/mini";
import type { Formatter } from "../../shared/src/formatter";
import { alternativesOf, OPTIONS, wordsOf, type OptionInfo } from "../../shared/src/options/catalog";
import { ORMOLU_STYLE } from "../../shared/src/options/presets";
import { requestFor } from "../../shared/src/request";
import { optionsSchema, type Options } from "../../shared/src/options/schema";
import { EXAMPLES, type ExampleKey } from "./option-examples";

export const OPTIONS_PAGE = new URL("../../docs/options.md", import.meta.url);

const INTRODUCTION = `<!-- Written by \`npm run build:docs\` from the schema and scripts/docs/option-examples.ts. -->

# Options

These are the keys of \`fourmolu.yaml\`. The formatter made every example on this page, and the
[playground](playground.md) shows the options on your own code. The last column says where \`--style ormolu\` differs.`;

export const hasExample = (key: keyof Options): key is ExampleKey => key in EXAMPLES;

/** An option's example as formatted with the default, and with each of the other values. */
export function runExample(formatter: Formatter, key: ExampleKey) {
  const { source, values, given } = EXAMPLES[key];
  const run = (options: Partial<Options>) => {
    const result = formatter.format(source, requestFor({ ...given, ...options }));
    if (!result.ok) throw new Error(`The example of ${key} does not format: ${result.error.message}`);
    return result.text;
  };
  return { before: run({}), afters: values.map((value) => ({ value, text: run({ [key]: value }) })) };
}

export function renderOptionsPage(formatter: Formatter): Promise<string> {
  const ormolu: Partial<Options> = ORMOLU_STYLE;
  const overview = table(
    ["Option", "Values", "Default", "Ormolu"],
    OPTIONS.map((option) => [
      `[${code(option.key)}](#${option.key})`,
      valuesOf(option),
      code(option.default),
      option.key in ormolu ? code(ormolu[option.key]) : "",
    ]),
  );
  const page = [INTRODUCTION, overview, ...OPTIONS.flatMap((option) => section(formatter, option))].join("\n\n");
  return format(page, { parser: "markdown", embeddedLanguageFormatting: "off" });
}

function section(formatter: Formatter, option: OptionInfo): string[] {
  const { key } = option;
  if (!hasExample(key))
    return [`## ${key}`, `${prose(option.description)}. See [choosing files](adopting.md#choose-the-files).`];
  const { note = "", given = {} } = EXAMPLES[key];
  const { before, afters } = runExample(formatter, key);
  const context = Object.entries(given).map(([name, value]) => ` and ${setting(name, value)}`);
  return [
    `## ${key}`,
    `${prose(option.description)}. ${note}`,
    ...nestedKeys(optionsSchema.shape[key]),
    `With the default, ${setting(key, option.default)}${context.map((text) => `,${text}`).join("")}:`,
    fenced("haskell", before),
    ...afters.flatMap(({ value, text }) => [
      Array.isArray(value) ? `With:\n\n${fenced("yaml", stringify({ [key]: value }))}` : `With ${setting(key, value)}:`,
      fenced("haskell", text),
    ]),
  ];
}

/** A table of the innermost mapping that a type holds, if it holds one. */
function nestedKeys(type: z.core.$ZodType): string[] {
  return alternativesOf(type).flatMap(({ _zod: { def } }) => {
    if (def.type === "array") return nestedKeys(def.element);
    if (def.type !== "object") return [];
    const deeper = Object.values(def.shape).flatMap(nestedKeys);
    const rows = Object.entries(def.shape).map(([name, field]) => [
      code(name),
      wordsOf(field).map(code).join(", "),
      prose(z.globalRegistry.get(field)?.description ?? ""),
    ]);
    return deeper.length > 0 ? deeper : [table(["Key", "Words", "Meaning"], rows)];
  });
}

function valuesOf({ words, integer, list }: OptionInfo): string {
  return [...words.map(code), ...(integer ? ["a whole number"] : []), ...(list ? ["a list"] : [])].join(", ");
}

const prose = (text: string) => text.replace(/[*<]/g, "\\$&");
const plain = (value: unknown) => (typeof value === "string" ? value : JSON.stringify(value));
const code = (value: unknown) => `\`${plain(value)}\``;
const setting = (key: string, value: unknown) => code(`${key}: ${plain(value)}`);
const fenced = (language: string, text: string) => `\`\`\`${language}\n${text}\`\`\``;

function table(headings: readonly string[], rows: readonly (readonly string[])[]): string {
  return [headings, headings.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}
