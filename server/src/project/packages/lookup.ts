import path from "node:path";
import { asPossible, type ExtensionHint, hintOf } from "../../../../shared/src/extensions/hint";
import { ancestorsOf } from "../directories";
import { FileCache } from "../file-cache";
import type { FileSystem } from "../file-system";
import type { Loaded } from "../problem";
import { rememberLast } from "../remember";
import { loadPackageFile, type PackageFiles, packageFilesIn } from "./files";
import type { Claim, Package } from "../package";

/** What the packages around it say about a source file. */
export interface PackageFacts {
  readonly file: string | null;
  /** Those that Fourmolu would use. All others are hints. */
  readonly extensions: readonly string[];
  readonly hints: readonly ExtensionHint[];
  readonly dependencies: readonly string[];
  readonly localModules: readonly string[];
}

const NO_FACTS: PackageFacts = { file: null, extensions: [], hints: [], dependencies: ["base"], localModules: [] };
export const NO_PACKAGE: Loaded<PackageFacts> = { ok: true, value: NO_FACTS, warnings: [] };

export class PackageLookup {
  private readonly directories: Pick<FileCache<PackageFiles>, "get">;
  private readonly packages: FileCache<Loaded<Package>>;
  private readonly searchFrom: PackageLookup["search"];

  constructor(files: FileSystem, revalidate: boolean) {
    const filesIn = (directory: string) => packageFilesIn(files, directory);
    // Some file systems do not touch a directory's time stamp when a file appears in it.
    this.directories = revalidate ? { get: filesIn } : new FileCache(files, filesIn, false);
    this.packages = new FileCache(files, (file, uses) => loadPackageFile(files, file, uses), revalidate);
    const search = this.search.bind(this);
    this.searchFrom = revalidate ? search : rememberLast(search);
  }

  /** `source` is null for a nameless file in the directory. */
  factsFor(directory: string, source: string | null, stopsAtClosedFolder: boolean): Loaded<PackageFacts> {
    const { cabal, hpack, outer } = this.searchFrom(directory, stopsAtClosedFolder);
    const listingsIn = (files: readonly string[]) =>
      this.soundOf(files).flatMap((found) => (source === null ? [] : found.listing(source)));
    const holdersIn = (files: readonly string[]) =>
      this.soundOf(files).flatMap((found) => found.holding(directory, source));

    // Of several .cabal files Fourmolu takes any, so we take the one that lists the file.
    const [inCabal, inHpack] = [listingsIn(cabal), listingsIn(hpack)];
    const listed = inCabal.find((claim) => claim.seenByFourmolu);
    const cabalFile = listed?.owner.file ?? cabal[0];
    const own = cabalFile === undefined ? undefined : this.packages.get(cabalFile);
    if (own?.ok === false) return own;
    const nearerHpack = hpack.find((file) => !listed && path.dirname(file) !== path.dirname(cabalFile ?? ""));
    const nearest = nearerHpack === undefined ? own : this.packages.get(nearerHpack);

    let listings = [...inCabal, ...inHpack];
    if (listings.length === 0) listings = listingsIn(outer.flatMap((folder) => this.directories.get(folder).cabal));
    const holders = [
      ...holdersIn(listings.length > 0 || nearerHpack !== undefined ? [] : cabal),
      // hpack lists modules by their folder, and the .cabal file that it wrote may be out of date.
      ...holdersIn(inHpack.length > 0 ? [] : hpack),
    ];
    const hints = hintsOf(listed, listings, holders);
    if (!nearest?.ok) return nearest ?? { ok: true, value: { ...NO_FACTS, hints }, warnings: [] };

    const { name = null, localModules = [] } = own?.value.description ?? {};
    const value = {
      file: nearest.value.file,
      extensions: listed?.component.extensions ?? [],
      hints: [...hints, ...placed(nearest.value.description.unread, nearest.value)],
      dependencies: [...(listed?.component.dependencies ?? NO_FACTS.dependencies), ...(name === null ? [] : [name])],
      localModules,
    };
    return { ok: true, value, warnings: nearest.warnings };
  }

  /** The nearest .cabal files, the nearest package.yaml that is no further away, and the folders left unsearched. */
  private search(start: string, stopsAtClosedFolder: boolean) {
    const folders = [...ancestorsOf(start)];
    let hpack: readonly string[] = [];
    for (const [index, folder] of folders.entries()) {
      const { cabal, hpack: here, isClosed } = this.directories.get(folder);
      if (hpack.length === 0) hpack = here;
      if (cabal.length > 0 || (isClosed && stopsAtClosedFolder))
        return { cabal, hpack, outer: folders.slice(index + 1) };
    }
    return { cabal: [], hpack, outer: [] };
  }

  private soundOf(files: readonly string[]): Package[] {
    return files.map((file) => this.packages.get(file)).flatMap((loaded) => (loaded.ok ? loaded.value : []));
  }
}

/** What a component says is known only if it is the one that lists the file. */
function hintsOf(listed: Claim | undefined, listings: readonly Claim[], holders: readonly Claim[]): ExtensionHint[] {
  const describe = ({ component, owner }: Claim, which: string) => {
    const fields = hintOf(`a component that ${which}`, "known", component.extensions);
    return placed([...fields, ...component.hints], owner);
  };
  const others = listings
    .filter(({ component }) => component !== listed?.component)
    .flatMap((claim) => describe(claim, "lists the file"));
  return [
    ...(listed ? placed(listed.component.hints, listed.owner) : []),
    ...(listings.length === 1 ? others : others.map(asPossible)),
    ...holders.flatMap((claim) => describe(claim, "holds the file's folder")).map(asPossible),
  ];
}

function placed(hints: readonly ExtensionHint[], { file }: Package): ExtensionHint[] {
  return hints.map((hint) => ({ ...hint, origin: `${hint.origin} in ${path.basename(file)}` }));
}
