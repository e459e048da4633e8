import path from "node:path";
import { parseCabal } from "../cabal/description";
import { decodeText, decodeYaml, type TextFile } from "../decode";
import type { FileSystem } from "../file-system";
import { describeHpack } from "../hpack/description";
import type { Loaded } from "../problem";
import { Package } from "../package";

const HPACK_NAME = "package.yaml";

export interface PackageFiles {
  readonly cabal: readonly string[];
  readonly hpack: readonly string[];
  /** We may not list the directory. */
  readonly isClosed: boolean;
}

export function packageFilesIn(files: FileSystem, directory: string): PackageFiles {
  const listing = files.list(directory);
  const isClosed = listing === "closed";
  const names = isClosed ? [] : listing.toSorted();
  const find = (matches: (name: string) => boolean) =>
    names
      .filter(matches)
      .map((name) => path.join(directory, name))
      .filter((file) => files.kindOf(file) === "file");
  return {
    // macOS leaves `._NAME` files of metadata on foreign disks.
    cabal: find((name) => name.endsWith(".cabal") && !name.startsWith("._")),
    hpack: find((name) => name === HPACK_NAME),
    isClosed,
  };
}

export function loadPackageFile(files: FileSystem, file: string, uses: (file: string) => void): Loaded<Package> {
  if (path.basename(file) !== HPACK_NAME) return loadCabalFile(file, decodeText(files.read(file)));
  return loadHpackFile(file, (used) => {
    uses(used);
    return decodeYaml(files.read(used));
  });
}

function loadCabalFile(file: string, content: TextFile): Loaded<Package> {
  // Cabal itself only warns about an author's name in Latin-1, and the fields that matter here are ASCII.
  const text = content.ok ? content.text : content.lossyText;
  const notices = content.ok ? [] : [content.error];
  if (!content.ok && text === undefined) return { ok: false, error: { kind: "package", file, ...content.error } };
  const parsed = parseCabal(text ?? "");
  if (!parsed.ok) return { ok: false, error: { kind: "package", file, ...parsed.error } };
  const warnings = [...notices, ...parsed.warnings].map((notice) => ({ file, ...notice }));
  return { ok: true, value: new Package(file, parsed.description), warnings };
}

function loadHpackFile(file: string, read: (file: string) => TextFile): Loaded<Package> {
  const { description, problems } = describeHpack(file, read);
  const warnings = problems.map((problem) => ({
    ...problem,
    message: `the package's extensions are not known, so code that one could change is left as it is: ${problem.message}`,
  }));
  return { ok: true, value: new Package(file, description), warnings };
}
