import { InvalidArgumentError, Option } from "commander";
import { OPTIONS, type OptionInfo } from "../../../shared/src/options/catalog";
import { validateOptions } from "../../../shared/src/options/validate";
import { stderr } from "./streams";

export const STYLE_OPTIONS = OPTIONS.filter((option) => option.style);

export const SHELLS = ["bash", "zsh", "fish"] as const;
export type Shell = (typeof SHELLS)[number];

/** Every flag, under its heading in `--help`. */
export function flagGroups(): Record<string, Option[]> {
  return {
    "What to do:": [
      new Option("-m, --mode <mode>", "Print the result, rewrite the files, or show a diff and fail if there is one")
        .choices(["stdout", "inplace", "check"])
        .default("stdout"),
      new Option("-i", "Short for --mode inplace").conflicts("mode"),
      new Option("--init", "Read the style and the release from the code, and put them in fourmolu.yaml").conflicts([
        "mode",
        "i",
        "since",
        "startLine",
        "endLine",
        "stdinInputFile",
        "style",
      ]),
      new Option("--start-line <n>", "Format only from this line, counted from 1").argParser(lineNumber),
      new Option("--end-line <n>", "Format only up to and including this line").argParser(lineNumber),
      new Option(
        "--since <revision>",
        "Format only the lines that differ from this git revision, and new files",
      ).conflicts(["startLine", "endLine", "stdinInputFile"]),
      new Option("--settle", "Format again until the text no longer changes"),
      new Option("-c, --check-idempotence", "Fail if formatting the result would change it again"),
      new Option("-u, --unsafe", "Skip the check that the result means the same as the input"),
      new Option("--no-cache", "Neither read nor write anything in the user's cache folder"),
      // The launcher acts on this one, since the server is a bundle of its own.
      new Option("--lsp", "Start the language server, for an editor"),
    ],
    "Project:": [
      new Option("--config <file>", "Use this file instead of the nearest fourmolu.yaml"),
      new Option("--style <name>", "ormolu: Ormolu's style, without fourmolu.yaml. fourmolu: ignore .ormolu").choices([
        "fourmolu",
        "ormolu",
      ]),
      new Option("--stdin-input-file <path>", "The file or directory that standard input belongs to"),
      new Option("--force-exclude", "Skip the files that fourmolu.yaml excludes even if they are named, as by a hook"),
      new Option("--no-cabal", "Do not read .cabal files or package.yaml"),
      new Option("-t, --source-type <type>", "auto reads a .hsig file as a Backpack signature")
        .choices(["module", "sig", "auto"])
        .default("auto"),
      listFlag("-o, --ghc-opt <option>", "A GHC option, such as -XArrows"),
      listFlag("-p, --package <name>", "A further dependency, for the fixities of its operators"),
      listFlag("-f, --fixity <declaration>", 'A fixity, such as "infixr 5 <+>"', "fixities"),
      listFlag("-r, --reexport <declaration>", 'A re-export, such as "module A exports B"', "reexports"),
      listFlag("--local-modules <module>", "A further module that import grouping counts as local"),
    ],
    "Style (each is also a key of fourmolu.yaml, which the flag beats):": STYLE_OPTIONS.map(styleFlag),
    "Messages:": [
      new Option("-q, --quiet", "Do not name the config files in use, or show progress"),
      new Option("--color <when>", "Colour diffs and errors").choices(["never", "always", "auto"]).default("auto"),
      new Option("--reporter <name>", "github writes annotations for GitHub Actions")
        .choices(["text", "github"])
        .default("text"),
      new Option("-d, --debug", "Show the settings and the fixities chosen for each file"),
    ],
    "Information:": [
      new Option("--print-defaults", "Print a fourmolu.yaml that holds every option with its default"),
      new Option("--manual-exts", "List the extensions that are off unless a pragma or the package enables them"),
      new Option("-v, --version", "Print the version"),
      ...SHELLS.map(completionFlag),
    ],
  };
}

export const helpFlag = (): Option => new Option("-h, --help", "Print this text");

export const completionFlag = (shell: Shell): Option =>
  new Option(
    `--${shell}-completion-script [path]`,
    `Print ${shell} completions for this command, or the one at the path`,
  );

export const isRepeatable = (flag: Option): boolean => Array.isArray(flag.defaultValue);

function listFlag(flags: string, description: string, key?: "fixities" | "reexports"): Option {
  return new Option(flags, `${description}; repeatable`).default([]).argParser((item: string, items: string[]) => {
    if (key) validated(key, [...items, item]);
    return [...items, item];
  });
}

function styleFlag({ key, description, default: fallback, words, integer }: OptionInfo): Option {
  const values = [...words, ...(integer ? ["a number"] : [])].join(", ");
  const note = typeof fallback === "object" ? values : `${values}; default: ${fallback}`;
  const boolean = typeof fallback === "boolean";
  return new Option(`--${key} <${boolean ? "bool" : "value"}>`, `${description} (${note})`).argParser((text) => {
    if (boolean && words.includes(text)) return text === "true";
    return validated(key, integer && isInteger(text) ? Number(text) : text);
  });
}

function validated(key: OptionInfo["key"], value: unknown): unknown {
  const result = validateOptions({ [key]: value });
  if (!result.ok) throw new InvalidArgumentError(result.error.message);
  for (const { message } of result.warnings) stderr.write(`treemolu: warning: --${message}\n`);
  return result.options[key] ?? null;
}

function lineNumber(text: string): number {
  if (!isInteger(text)) throw new InvalidArgumentError("It must be a whole number.");
  return Number(text);
}

function isInteger(text: string): boolean {
  return /^[+-]?\d+$/.test(text);
}
