import { readdirSync } from "node:fs";
import path from "node:path";
import { parseCabal } from "../cabal/description";
import { statOf } from "../directories";
import { describeHpack } from "../hpack/description";
import type { Loaded } from "../problem";
import { readTextFile } from "../text-file";
import { Package } from "../package";

const HPACK_NAME = "package.yaml";

export interface PackageFiles {
  readonly cabal: readonly string[];
  readonly hpack: readonly string[];
  /** We may not list the directory. */
  readonly isClosed: boolean;
}

export function packageFilesIn(directory: string): PackageFiles {
  let names: string[] = [];
  let isClosed = false;
  try {
    names = readdirSync(directory).sort();
  } catch (error) {
    // The folder of a document that is not saved yet may not exist.
    isClosed = /^E(?:ACCES|PERM)$/.test((error as NodeJS.ErrnoException).code ?? "");
  }
  const find = (matches: (name: string) => boolean) =>
    names
      .filter(matches)
      .map((name) => path.join(directory, name))
      .filter((file) => statOf(file)?.isFile());
  return {
    // macOS leaves `._NAME` files of metadata on foreign disks.
    cabal: find((name) => name.endsWith(".cabal") && !name.startsWith("._")),
    hpack: find((name) => name === HPACK_NAME),
    isClosed,
  };
}

export function loadPackageFile(file: string, uses: (file: string) => void): Loaded<Package> {
  return path.basename(file) === HPACK_NAME ? loadHpackFile(file, uses) : loadCabalFile(file);
}

function loadCabalFile(file: string): Loaded<Package> {
  const content = readTextFile(file);
  // Cabal itself only warns about an author's name in Latin-1, and the fields that matter here are ASCII.
  const text = content.ok ? content.text : content.lossyText;
  const notices = content.ok ? [] : [content.error];
  if (!content.ok && text === undefined) return { ok: false, error: { kind: "package", file, ...content.error } };
  const parsed = parseCabal(text ?? "");
  if (!parsed.ok) return { ok: false, error: { kind: "package", file, ...parsed.error } };
  const warnings = [...notices, ...parsed.warnings].map((notice) => ({ file, ...notice }));
  return { ok: true, value: new Package(file, parsed.description), warnings };
}

function loadHpackFile(file: string, uses: (file: string) => void): Loaded<Package> {
  const { description, problems } = describeHpack(file, uses);
  const warnings = problems.map((problem) => ({
    ...problem,
    message: `the package's extensions are not known, so code that one could change is left as it is: ${problem.message}`,
  }));
  return { ok: true, value: new Package(file, description), warnings };
}
