import path from "node:path";
import type { ExtensionHint } from "../../../shared/src/extensions/hint";

/** A library, executable, test suite or benchmark. */
export interface Component {
  /** False for a foreign library, and for all of a package.yaml. */
  readonly seenByFourmolu: boolean;
  /** Relative to the package's directory. */
  readonly sourceDirectories: readonly string[];
  readonly modules: readonly string[];
  /** Relative to a source directory. */
  readonly mainFiles: readonly string[];
  /** The language, then the default extensions. */
  readonly extensions: readonly string[];
  /** From its other fields. Each origin lacks the name of the file. */
  readonly hints: readonly ExtensionHint[];
  readonly dependencies: readonly string[];
}

export interface PackageDescription {
  readonly name: string | null;
  /** In the order in which they claim a file. */
  readonly components: readonly Component[];
  readonly localModules: readonly string[];
  /** For the parts that could not be read, which may bear on any file. */
  readonly unread: readonly ExtensionHint[];
}

interface Root {
  /** Absolute, and ends in a separator. */
  readonly path: string;
  readonly component: Component;
  /** The component's main files below it, without their extensions. */
  readonly mainStems: readonly string[];
  /** Fourmolu compares paths as text, so to it one with `..` names nothing. */
  readonly seenByFourmolu: boolean;
}

/** A component that a file may belong to. */
export interface Claim extends Pick<Root, "component" | "seenByFourmolu"> {
  readonly owner: Package;
}

const GOES_UP = /(?:^|[\\/])\.\.(?:[\\/]|$)/;

/** A package description at its place on the disk. */
export class Package {
  /** Each source directory of each component. */
  private readonly roots: readonly Root[];

  constructor(
    readonly file: string,
    readonly description: PackageDescription,
  ) {
    this.roots = description.components.flatMap((component) => {
      const names = component.sourceDirectories.length > 0 ? component.sourceDirectories : ["."];
      return names.map((name) => {
        const root = path.join(path.resolve(file, "..", name), path.sep);
        return {
          path: root,
          component,
          mainStems: component.mainFiles.map((main) => withoutExtensions(path.join(root, main))),
          seenByFourmolu: component.seenByFourmolu && !GOES_UP.test(name),
        };
      });
    });
  }

  /** The components that list the file. `A.hs-boot` and `A.hsc` count as the module `A`. */
  listing(source: string): Claim[] {
    const stem = withoutExtensions(source);
    return this.claimsOf(
      this.roots.filter(({ path: root, component, mainStems }) => {
        if (mainStems.includes(stem)) return true;
        const relative = stem.slice(root.length);
        const isModule = stem.startsWith(root) && !relative.includes(".");
        return isModule && component.modules.includes(relative.replaceAll(path.sep, "."));
      }),
    );
  }

  /** The components with the innermost source directory that is, or lies above, the file's. */
  holding(directory: string, source: string | null): Claim[] {
    // Cabal builds the setup script on its own.
    if (source !== null && withoutExtensions(source) === path.resolve(this.file, "..", "Setup")) return [];
    const inside = path.join(directory, path.sep);
    const holders = this.roots.filter((root) => inside.startsWith(root.path));
    const depth = Math.max(...holders.map((root) => root.path.length));
    return this.claimsOf(holders.filter((root) => root.path.length === depth));
  }

  private claimsOf(roots: readonly Root[]): Claim[] {
    return [...new Set(roots.map(({ component }) => component))].map((component) => ({
      owner: this,
      component,
      seenByFourmolu: roots.some((root) => root.component === component && root.seenByFourmolu),
    }));
  }
}

function withoutExtensions(file: string): string {
  const dot = file.indexOf(".", file.lastIndexOf(path.sep));
  return dot < 0 ? file : file.slice(0, dot);
}
