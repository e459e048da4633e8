import path from "node:path";
import { ancestorsOf } from "../../project/directories";
import type { FileSearch, FileSystem } from "../../project/file-system";
import type { Content, Listing } from "./requests";

export interface Source {
  list(directory: string): Promise<Listing>;
  read(file: string): Promise<Content>;
}

/**
 * Lets code that expects its answers at once use files that come slowly. What it has not fetched yet, it calls
 * missing, and starts to fetch. So the code runs again, until it asks for nothing new: as a rule once to list the
 * folders, once to read the files found in them, and once more for the result.
 */
export class Mirror implements FileSystem {
  private readonly listings = new Map<string, Listing>();
  private readonly contents = new Map<string, Content>();
  private readonly fetching: Promise<unknown>[] = [];

  constructor(private readonly source: Source) {}

  async settle<T>(run: () => T): Promise<T> {
    for (;;) {
      const result = run();
      if (this.fetching.length === 0) return result;
      await Promise.all(this.fetching.splice(0));
    }
  }

  kindOf(file: string): "file" | "directory" | undefined {
    const siblings = this.listing(path.dirname(file));
    return siblings?.find(([name]) => name === path.basename(file))?.[1];
  }

  list(directory: string): string[] {
    return this.listing(directory)?.map(([name]) => name) ?? [];
  }

  read(file: string): Uint8Array | string {
    const content = this.lookUp(this.contents, file, () => this.source.read(file));
    return content ? Uint8Array.from(content) : "no such file";
  }

  searchFor(name: string): FileSearch {
    const candidates = (directory: string) => [...ancestorsOf(directory)].map((folder) => path.join(folder, name));
    return { nearest: (directory) => candidates(directory).find((file) => this.kindOf(file) === "file") ?? null };
  }

  /** A mirror serves one question, so its files never change. */
  stampOf(): string {
    return "";
  }

  configFolder(): undefined {}

  private listing(directory: string): Listing {
    return this.lookUp(this.listings, directory, () => this.source.list(directory));
  }

  private lookUp<T>(known: Map<string, T | null>, key: string, fetch: () => Promise<T | null>): T | null {
    if (!known.has(key)) {
      known.set(key, null);
      this.fetching.push(fetch().then((value) => known.set(key, value)));
    }
    return known.get(key) ?? null;
  }
}
