import path from "node:path";
import { editionOf } from "../../../shared/src/editions/edition";
import { choosePin, isPinned, type Pin } from "../../../shared/src/editions/releases";
import { findReexportCycle } from "../../../shared/src/fixity/reexports";
import { findLaterValue, ignoredKeys, type Surroundings } from "../../../shared/src/options/for-release";
import type { FormatRequest } from "../../../shared/src/request";
import { combine, isDotOrmolu, optionsUnder } from "./combine";
import { ConfigFiles } from "./config-file";
import { CONFIG_NAME, DOT_ORMOLU_NAME } from "./config-names";
import { ancestorsOf } from "./directories";
import { disk } from "./disk";
import { kindOfName } from "./file-kind";
import type { FileSearch, FileSystem } from "./file-system";
import type { Overrides } from "./overrides";
import { NO_PACKAGE, PackageLookup } from "./packages/lookup";
import type { FileNotice, ProjectError } from "./problem";
import { rememberLast } from "./remember";
import { Selection } from "./selection";

export type Resolution =
  | {
      readonly ok: true;
      readonly request: FormatRequest;
      /** The fourmolu.yaml or .ormolu in use. */
      readonly configFile: string | null;
      /** The .cabal file or package.yaml in use. */
      readonly packageFile: string | null;
      /** A release is named, by the config or by the caller. */
      readonly pinned: boolean;
      /** An `exclude` pattern matches the file, so it is formatted only where it is named. */
      readonly isExcluded: () => boolean;
      readonly warnings: readonly FileNotice[];
      /** About the options that beat the config file. */
      readonly overrideWarnings: readonly string[];
    }
  | { readonly ok: false; readonly error: ProjectError };

const NO_CONFIG = { ok: true, value: {}, warnings: [] } as const;

/** Works out how to format a file from the settings files around it, parsing each of them once. */
export class Projects {
  private readonly files: FileSystem;
  private readonly configSearch: FileSearch;
  private readonly dotOrmoluSearch: FileSearch;
  private readonly configs: ConfigFiles;
  private readonly packages: PackageLookup;

  /** With `revalidate`, for a process that lives long, each call sees the files as they are then. */
  constructor({ revalidate = false, files = disk } = {}) {
    this.files = files;
    this.configSearch = files.searchFor(CONFIG_NAME, !revalidate);
    this.dotOrmoluSearch = files.searchFor(DOT_ORMOLU_NAME, !revalidate);
    this.configs = new ConfigFiles(files, revalidate);
    this.packages = new PackageLookup(files, revalidate);
  }

  /** `source` need not exist. A directory stands for a nameless file in it. `isFile` spares asking the disk. */
  resolve(source: string, overrides: Overrides = {}, isFile = false): Resolution {
    const absolute = path.resolve(source);
    const file = !isFile && this.files.kindOf(absolute) === "directory" ? null : absolute;
    const directory = file === null ? absolute : path.dirname(file);

    const configFile =
      overrides.configFile === undefined ? this.findConfig(directory, overrides.style) : overrides.configFile;
    const config = configFile === null ? NO_CONFIG : this.configs.get(configFile, pinsOf(overrides));
    if (!config.ok) return config;

    const options = optionsUnder(overrides, configFile, config.value);
    const { closedFolderEndsCabalSearch } = editionOf({ ...options, ...overrides.options });
    const facts = overrides.noCabal ? NO_PACKAGE : this.packages.factsFor(directory, file, closedFolderEndsCabalSearch);
    if (!facts.ok) return facts;

    const dotOrmoluFile = this.dotOrmoluFor(directory, options, configFile, facts.value.file);
    const dotOrmolu = dotOrmoluFile === null ? NO_CONFIG : this.configs.get(dotOrmoluFile, {});
    if (!dotOrmolu.ok) return dotOrmolu;

    const request = { ...combine(options, dotOrmolu.value, facts.value, overrides), ...kindOfName(file ?? "") };
    // Each source is free of cycles, but two together need not be.
    const cycle =
      overrides.options?.reexports?.length || options["ormolu-version"]
        ? findReexportCycle(request.fixity.reexports)
        : null;
    const { refusal, overrideWarnings } = problemsOf(overrides, options);
    const message = cycle ? `these re-exports and the given ones form a cycle: ${cycle.join(" -> ")}` : refusal;
    if (message)
      return { ok: false, error: { kind: "config", file: configFile ?? source, line: 1, column: 1, message } };
    const warnings = [...config.warnings, ...facts.warnings];
    const pinned = isPinned(options);
    const isExcluded = () => this.selection(overrides).excludes(absolute, file === null ? "directory" : "file");
    return {
      ok: true,
      request,
      configFile,
      packageFile: facts.value.file,
      pinned,
      isExcluded,
      warnings,
      overrideWarnings,
    };
  }

  selection(overrides: Overrides): Selection {
    return new Selection(
      rememberLast((directory: string) =>
        this.configsAbove(directory, overrides).flatMap((file) => {
          // A bad one is reported for the files that it governs.
          const config = this.configs.get(file, pinsOf(overrides));
          if (!config.ok) return [];
          return {
            directory: path.dirname(path.resolve(file)),
            exclude: config.value.exclude,
            include: config.value.include,
          };
        }),
      ),
    );
  }

  /** The .ormolu whose declarations count. Ormolu reads one even where a fourmolu.yaml chose it. */
  private dotOrmoluFor(
    directory: string,
    pin: Pin,
    configFile: string | null,
    packageFile: string | null,
  ): string | null {
    if (editionOf(pin).dotOrmoluBesideCabal) {
      const beside = packageFile?.endsWith(".cabal") && path.join(path.dirname(packageFile), DOT_ORMOLU_NAME);
      return beside && this.files.kindOf(beside) === "file" ? beside : null;
    }
    if (isDotOrmolu(configFile)) return configFile;
    return pin["ormolu-version"] ? this.dotOrmoluSearch.nearest(directory) : null;
  }

  private configsAbove(directory: string, overrides: Overrides): string[] {
    if (overrides.configFile !== undefined) return overrides.configFile === null ? [] : [overrides.configFile];
    const nearest = overrides.style === "ormolu" ? null : this.configSearch.nearest(directory);
    if (nearest === null) return [];
    const [, parent] = ancestorsOf(path.dirname(nearest));
    return [nearest, ...(parent === undefined ? [] : this.configsAbove(parent, overrides))];
  }

  private findConfig(directory: string, style: Overrides["style"]): string | null {
    if (style === "ormolu") return this.dotOrmoluSearch.nearest(directory);
    return (
      this.configSearch.nearest(directory) ??
      (style === "fourmolu" ? null : this.dotOrmoluSearch.nearest(directory)) ??
      this.userConfig()
    );
  }

  /** The user's own fourmolu.yaml, for files that have none above them. */
  private userConfig(): string | null {
    const folder = this.files.configFolder();
    const file = folder === undefined ? null : path.join(folder, CONFIG_NAME);
    return file !== null && this.files.kindOf(file) === "file" ? file : null;
  }
}

/** What the pinned release makes of the options that beat the config file. */
const problemsOf = rememberLast(({ options = {} }: Overrides, pin: Pin) => ({
  refusal: findLaterValue(options, pin)?.message,
  overrideWarnings: ignoredKeys(options, pin, false).map((warning) => warning.message),
}));

function pinsOf({ options, defaults }: Overrides): Surroundings {
  return { given: choosePin(options), fallback: choosePin(defaults) };
}
