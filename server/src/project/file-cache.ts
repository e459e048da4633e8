import { statSync } from "node:fs";

/** Remembers what was made of each file: for good, or with `revalidate` until the file changes. */
export class FileCache<T> {
  private readonly entries = new Map<string, { stamp: string; value: T }>();

  constructor(
    private readonly load: (file: string) => T,
    private readonly revalidate: boolean,
  ) {}

  get(file: string): T {
    const stamp = this.revalidate ? stampOf(file) : "";
    let entry = this.entries.get(file);
    if (entry?.stamp !== stamp) {
      entry = { stamp, value: this.load(file) };
      this.entries.set(file, entry);
    }
    return entry.value;
  }
}

function stampOf(file: string): string {
  try {
    const { ino, size, mtimeMs, ctimeMs } = statSync(file);
    return [ino, size, mtimeMs, ctimeMs].join();
  } catch {
    return "missing";
  }
}
