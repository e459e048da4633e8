import type { FileSystem } from "./file-system";

/** Remembers what was made of each file: for good, or with `revalidate` until a file that went into it changes. */
export class FileCache<T> {
  private readonly entries = new Map<string, { stamps: Map<string, string>; value: T }>();

  /** `load` calls `uses` before it reads any further file. */
  constructor(
    private readonly files: FileSystem,
    private readonly load: (file: string, uses: (other: string) => void) => T,
    private readonly revalidate: boolean,
  ) {}

  get(file: string): T {
    const known = this.entries.get(file);
    if (known && !this.revalidate) return known.value;
    if (known && [...known.stamps].every(([used, stamp]) => this.files.stampOf(used) === stamp)) return known.value;
    const stamps = new Map<string, string>();
    const uses = (used: string): void => {
      if (this.revalidate) stamps.set(used, this.files.stampOf(used));
    };
    uses(file);
    const value = this.load(file, uses);
    this.entries.set(file, { stamps, value });
    return value;
  }
}
