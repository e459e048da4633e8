import { ancestorsOf } from "./directories";
import { FileCache } from "./file-cache";
import type { Package } from "./package";
import { loadCabalFile, loadHpackFile, packageFilesIn, type PackageFiles } from "./package-file";
import type { Loaded } from "./problem";

/** What its package says about a source file. */
export interface PackageFacts {
  readonly file: string | null;
  readonly extensions: readonly string[];
  readonly dependencies: readonly string[];
  readonly localModules: readonly string[];
  /** The extensions come from where the file lies, since the package does not list it. */
  readonly unlisted: boolean;
}

const NO_FACTS: PackageFacts = {
  file: null,
  extensions: [],
  dependencies: ["base"],
  localModules: [],
  unlisted: false,
};
export const NO_PACKAGE: Loaded<PackageFacts> = { ok: true, value: NO_FACTS, warnings: [] };

export class PackageLookup {
  private readonly directories: Pick<FileCache<PackageFiles>, "get">;
  private readonly cabalFiles: FileCache<Loaded<Package>>;
  private readonly hpackFiles: FileCache<Loaded<Package>>;

  constructor(revalidate: boolean) {
    // Some file systems do not touch a directory's time stamp when a file appears in it.
    this.directories = revalidate ? { get: packageFilesIn } : new FileCache(packageFilesIn, false);
    this.cabalFiles = new FileCache(loadCabalFile, revalidate);
    this.hpackFiles = new FileCache(loadHpackFile, revalidate);
  }

  /** `source` is null for a nameless file in the directory. */
  factsFor(directory: string, source: string | null): Loaded<PackageFacts> {
    const { cabal, hpack } = this.nearest(directory);
    const loaded = cabal === undefined ? undefined : this.cabalFiles.get(cabal);
    if (loaded?.ok === false) return loaded;

    const { name = null, localModules = [] } = loaded?.value.description ?? {};
    const itself = name === null ? [] : [name];
    const listing = source === null ? undefined : loaded?.value.componentListing(source);
    const holder = listing || hpack === undefined ? loaded : this.hpackFiles.get(hpack);
    if (holder === undefined) return NO_PACKAGE;
    if (!holder.ok) return holder;

    const extensions = (listing ?? holder.value.componentHolding(directory))?.extensions ?? [];
    const value = {
      file: holder.value.file,
      extensions,
      dependencies: [...(listing?.dependencies ?? NO_FACTS.dependencies), ...itself],
      localModules,
      unlisted: !listing && extensions.length > 0,
    };
    return { ok: true, value, warnings: holder.warnings };
  }

  /** The nearest .cabal file, and a package.yaml if one is nearer still. */
  private nearest(start: string): PackageFiles {
    let hpack: string | undefined;
    for (const directory of ancestorsOf(start)) {
      const files = this.directories.get(directory);
      if (files.cabal !== undefined) return { cabal: files.cabal, hpack };
      hpack ??= files.hpack;
    }
    return { cabal: undefined, hpack };
  }
}
