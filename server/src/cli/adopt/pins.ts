import { readdirSync } from "node:fs";
import path from "node:path";
import type { Pin } from "../../../../shared/src/editions/releases";
import { readFourmoluRelease, readOrmoluRelease } from "../../../../shared/src/editions/spelling";
import { statOf } from "../../project/stat";
import { readTextFile } from "../../project/text-file";

export interface FoundPin {
  readonly pin: Pin;
  readonly file: string;
}

/** Where projects name their tools. What CI runs comes first. */
const FOLDERS = [".github/workflows", ".github", ".circleci", ".buildkite", ".", "nix", "ci", "scripts"];
const TOOL_FILE =
  /\.(?:ya?ml|nix|mk|sh|toml|bazel|bzl)$|^(?:(?:GNU)?makefile|justfile|dockerfile|\.tool-versions|cabal\.project.*)$/i;

const VERSION = String.raw`(?<![\d.])(0(?:[._]\d+){1,3})`;
const MENTION = /(f)?o(?:u)?rmolu/gi;
const ON_THE_LINE = new RegExp(`^.{0,60}?${VERSION}`);
/** A few lines further down, before the next item of a list or the end of a block. */
const IN_THE_ITEM = new RegExp(
  String.raw`^.*(?:\n(?![ \t]*(?:- |[}\n])).*){0,5}?\n[ \t]*(?:version|rev|ref|tag)[ \t]*[:=][ \t]*["']?v?${VERSION}`,
);

/** The releases that the files in these directories name. They are read as text, and never run. */
export function findPins(directories: readonly string[]): FoundPin[] {
  return directories
    .flatMap((directory) => FOLDERS.flatMap((folder) => toolFilesIn(path.join(directory, folder))))
    .flatMap((file) => {
      const content = readTextFile(file);
      return pinsIn(content.ok ? content.text : (content.lossyText ?? "")).map((pin) => ({ pin, file }));
    });
}

function toolFilesIn(directory: string): string[] {
  try {
    const names = readdirSync(directory).filter((name) => TOOL_FILE.test(name) && name !== "fourmolu.yaml");
    return names.map((name) => path.join(directory, name)).filter((file) => statOf(file)?.isFile());
  } catch {
    return [];
  }
}

/**
 *     cabal install fourmolu-0.15.0.0         - uses: haskell-actions/run-fourmolu@v11
 *     pkgs.haskellPackages.ormolu_0_7_2_0       with:
 *     FOURMOLU_VERSION := 0.14.1.0                version: "0.17.0.0"
 */
export function pinsIn(text: string): Pin[] {
  const code = text.replace(/\r\n?/g, "\n").replace(/^[ \t]*#.*\n|[ \t]#.*/gm, "");
  return [...code.matchAll(MENTION)].flatMap(({ 1: isFourmolu, index }): Pin[] => {
    const rest = code.slice(index, index + 1000);
    const version = (ON_THE_LINE.exec(rest) ?? IN_THE_ITEM.exec(rest))?.[1]?.replaceAll("_", ".");
    const read = (isFourmolu ? readFourmoluRelease : readOrmoluRelease)(version);
    return read.ok ? [{ [isFourmolu ? "fourmolu-version" : "ormolu-version"]: read.release }] : [];
  });
}
