import path from "node:path";

/** A library, executable, test suite or benchmark. */
export interface Component {
  /** Relative to the package's directory. */
  readonly sourceDirectories: readonly string[];
  readonly modules: readonly string[];
  /** Relative to a source directory. */
  readonly mainFiles: readonly string[];
  /** The language, then the default extensions. */
  readonly extensions: readonly string[];
  readonly dependencies: readonly string[];
}

export interface PackageDescription {
  readonly name: string | null;
  /** In the order in which they claim a file. */
  readonly components: readonly Component[];
  readonly localModules: readonly string[];
}

/** A package description at its place on the disk. */
export class Package {
  /** Each source directory of each component, as an absolute path that ends in a separator. */
  private readonly roots: readonly { readonly path: string; readonly component: Component }[];

  constructor(
    readonly file: string,
    readonly description: PackageDescription,
  ) {
    this.roots = description.components.flatMap((component) => {
      const names = component.sourceDirectories.length > 0 ? component.sourceDirectories : ["."];
      return names.map((name) => ({ path: path.join(path.resolve(file, "..", name), path.sep), component }));
    });
  }

  /** `A.hs-boot` and `A.hsc` count as the module `A`. */
  componentListing(source: string): Component | undefined {
    const stem = withoutExtensions(source);
    return this.roots.find(({ path: root, component }) => {
      if (component.mainFiles.some((name) => withoutExtensions(path.join(root, name)) === stem)) return true;
      const relative = stem.slice(root.length);
      const isModule = stem.startsWith(root) && !relative.includes(".");
      return isModule && component.modules.includes(relative.replaceAll(path.sep, "."));
    })?.component;
  }

  /** The component with the innermost source directory that is, or lies above, this directory. */
  componentHolding(directory: string): Component | undefined {
    const inside = path.join(directory, path.sep);
    const holders = this.roots.filter((root) => inside.startsWith(root.path));
    return holders.sort((a, b) => b.path.length - a.path.length)[0]?.component;
  }
}

function withoutExtensions(file: string): string {
  const dot = file.indexOf(".", file.lastIndexOf(path.sep));
  return dot < 0 ? file : file.slice(0, dot);
}
