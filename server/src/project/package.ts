import path from "node:path";

/** A library, executable, test suite or benchmark. */
export interface Component {
  /** Relative to the package's directory. */
  readonly sourceDirectories: readonly string[];
  /** Modules and main files, as paths below a source directory. */
  readonly files: readonly string[];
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
  private readonly listed = new Map<string, Component>();

  constructor(
    readonly file: string,
    readonly description: PackageDescription,
  ) {
    for (const component of description.components.toReversed()) {
      for (const directory of this.sourceDirectoriesOf(component)) {
        for (const name of component.files) this.listed.set(withoutExtensions(path.join(directory, name)), component);
      }
    }
  }

  componentListing(source: string): Component | undefined {
    return this.listed.get(withoutExtensions(source));
  }

  /** The component with the innermost source directory that is, or lies above, this directory. */
  componentHolding(directory: string): Component | undefined {
    let best: { component: Component; length: number } | undefined;
    for (const component of this.description.components) {
      for (const root of this.sourceDirectoriesOf(component)) {
        const holds = path.join(directory, path.sep).startsWith(path.join(root, path.sep));
        if (holds && root.length > (best?.length ?? 0)) best = { component, length: root.length };
      }
    }
    return best?.component;
  }

  private sourceDirectoriesOf({ sourceDirectories }: Component): string[] {
    const root = path.dirname(this.file);
    return sourceDirectories.length > 0 ? sourceDirectories.map((name) => path.resolve(root, name)) : [root];
  }
}

/** So that `A.hs-boot` and `A.hsc` count as the module `A`. */
function withoutExtensions(file: string): string {
  const dot = file.indexOf(".", file.lastIndexOf(path.sep));
  return dot < 0 ? file : file.slice(0, dot);
}
