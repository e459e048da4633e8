import { Command, CommanderError, Help, Option } from "commander";
import type { OrmoluRelease } from "../../../shared/src/editions/releases";
import type { Options } from "../../../shared/src/options/schema";
import type { FormatRequest, LineRange } from "../../../shared/src/request";
import type { Overrides } from "../project";
import { Exit, type ExitCode } from "./exit-codes";
import { completionFlag, flagGroups, helpFlag, isRepeatable, SHELLS, STYLE_OPTIONS } from "./flags";
import { defaultsText, DESCRIPTION, EXAMPLES, FOOTNOTES, manualExtensionsText } from "./information";
import type { Mode } from "./job";
import { stderr, stdout } from "./streams";
import { commandName, versionText } from "./version";

export interface Invocation {
  /** Empty for standard input. */
  readonly paths: readonly string[];
  readonly mode: Mode;
  readonly init: boolean;
  readonly stdinPath: string | undefined;
  /** A git revision. */
  readonly since: string | undefined;
  /** Whether `exclude` holds for the files that are named, too. */
  readonly forceExclude: boolean;
  readonly overrides: Overrides;
  /** What the flags add to each file's request. */
  readonly request: Partial<FormatRequest>;
  readonly reporter: "text" | "github";
  readonly color: "never" | "always" | "auto";
  /** False with `--no-cache`. */
  readonly cache: boolean;
  readonly quiet: boolean;
  readonly debug: boolean;
}

/** The flags besides the style, as commander names them. */
interface Flags extends Pick<Invocation, "mode" | "reporter" | "color" | "cache">, Pick<Overrides, "style"> {
  i?: true;
  init?: true;
  startLine?: number;
  endLine?: number;
  since?: string;
  forceExclude?: true;
  ormoluVersion?: OrmoluRelease;
  settle?: true;
  checkIdempotence?: true;
  unsafe?: true;
  config?: string;
  stdinInputFile?: string;
  cabal: boolean;
  sourceType: "module" | "sig" | "auto";
  ghcOpt: string[];
  package: string[];
  fixity: string[];
  reexport: string[];
  localModules: string[];
  quiet?: true;
  debug?: true;
  printDefaults?: true;
  manualExts?: true;
  version?: true;
}

/** Gives an exit code instead when there is nothing to format: after a usage error, `--help` and the like. */
export async function parseArguments(words: readonly string[], program: string): Promise<Invocation | ExitCode> {
  const command = createCommand();
  try {
    command.parse(words, { from: "user" });
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? Exit.success : Exit.general;
    throw error;
  }
  const flags = command.opts<Flags>();
  const overrides: Overrides = {
    options: {
      ...styleOf(command),
      fixities: flags.fixity,
      reexports: flags.reexport,
      "local-modules": flags.localModules,
    },
    configFile: flags.config,
    // Like Ormolu itself, a run that asks for it reads no fourmolu.yaml.
    style: flags.style ?? (flags.ormoluVersion && "ormolu"),
    packages: flags.package,
    noCabal: !flags.cabal,
  };
  const information = await informationAskedFor(command, program, overrides);
  if (information !== null) {
    stdout.write(information);
    return Exit.success;
  }
  return {
    paths: pathsOf(command.args, flags),
    mode: flags.i ? "inplace" : flags.mode,
    init: flags.init ?? false,
    stdinPath: flags.stdinInputFile,
    since: flags.since,
    forceExclude: flags.forceExclude ?? false,
    overrides,
    request: {
      ghcOptions: flags.ghcOpt,
      ranges: rangesOf(flags),
      unsafe: flags.unsafe ?? false,
      checkIdempotence: flags.checkIdempotence ?? false,
      settle: flags.settle ?? false,
      ...(flags.sourceType !== "auto" && { sourceType: flags.sourceType }),
    },
    reporter: flags.reporter,
    color: flags.color,
    cache: flags.cache,
    quiet: flags.quiet ?? false,
    debug: flags.debug ?? false,
  };
}

async function informationAskedFor(command: Command, program: string, overrides: Overrides): Promise<string | null> {
  const flags = command.opts<Flags>();
  if (flags.version) return versionText(commandName(program), overrides);
  if (flags.manualExts) return manualExtensionsText();
  if (flags.printDefaults) return defaultsText();
  for (const shell of SHELLS) {
    const given = command.getOptionValue(completionFlag(shell).attributeName()) as string | true | undefined;
    if (given === undefined) continue;
    const { completionScript } = await import("./completion");
    return completionScript(shell, commandName(given === true ? program : given));
  }
  return null;
}

function createCommand(): Command {
  const command = new Command("treemolu")
    .description(`${DESCRIPTION}\n${EXAMPLES}`)
    .argument("[paths...]")
    .exitOverride()
    .showHelpAfterError("\nUsage: treemolu [options] [paths...]\nRun treemolu --help for the options and examples.")
    .configureOutput({ writeOut: (text) => stdout.write(text), writeErr: (text) => stderr.write(text) })
    .configureHelp({
      optionDescription: (flag) => (isRepeatable(flag) ? flag.description : new Help().optionDescription(flag)),
    })
    .addHelpText("after", FOOTNOTES);
  for (const [heading, flags] of Object.entries(flagGroups())) {
    for (const flag of flags) {
      command.addOption(flag.helpGroup(heading));
      if (!isRepeatable(flag)) forbidRepeating(command, flag);
    }
  }
  return command.addHelpOption(helpFlag().helpGroup("Information:"));
}

function forbidRepeating(command: Command, flag: Option): void {
  let count = 0;
  command.on(`option:${flag.name()}`, () => {
    if (++count > 1) command.error(`error: option '${flag.flags}' is given more than once`);
  });
}

function pathsOf(words: readonly string[], { init, since }: Flags): readonly string[] {
  if (words.length === 0 && (init || since !== undefined)) return ["."];
  return words.length === 1 && words[0] === "-" && !init ? [] : words;
}

function styleOf(command: Command): Partial<Options> {
  const entries = STYLE_OPTIONS.map(({ key }): [string, unknown] => [
    key,
    command.getOptionValue(new Option(`--${key}`).attributeName()),
  ]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

function rangesOf({ startLine, endLine }: Flags): LineRange[] | null {
  if (startLine === undefined && endLine === undefined) return null;
  const range = { start: Math.max(startLine ?? 1, 1), end: endLine ?? Number.MAX_SAFE_INTEGER };
  return range.start <= range.end ? [range] : [];
}
