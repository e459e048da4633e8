import { readFileSync } from "node:fs";
import { cover, readFixity } from "../../shared/src/fixity/fixity";
import type { Fixity } from "../../shared/src/fixity/settings";

export interface Entry {
  readonly packageName: string;
  readonly module: string;
  readonly operator: string;
  readonly fixity: Fixity;
}

/** One whole set of fixities, which the scripts can change. */
export class Catalogue {
  /** By package, module and operator. */
  readonly packages = new Map<string, Map<string, Map<string, Fixity>>>();

  /** Of two entries for one operator of a module, the last counts. */
  constructor(entries: Iterable<Entry> = []) {
    for (const entry of entries) this.add(entry);
  }

  add({ packageName, module, operator, fixity }: Entry): void {
    const modules = this.packages.get(packageName) ?? new Map<string, Map<string, Fixity>>();
    const operators = modules.get(module) ?? new Map<string, Fixity>();
    this.packages.set(packageName, modules.set(module, operators.set(operator, fixity)));
  }

  operatorsOf(packageName: string, module: string): ReadonlyMap<string, Fixity> {
    return this.packages.get(packageName)?.get(module) ?? new Map();
  }

  *[Symbol.iterator](): Iterator<Entry> {
    for (const [packageName, modules] of this.packages) {
      for (const [module, operators] of modules) {
        for (const [operator, fixity] of operators) yield { packageName, module, operator, fixity };
      }
    }
  }
}

/** The first entry, with the range that covers them all. */
export function merged(entries: readonly Entry[]): Entry {
  return entries.reduce((first, second) => ({ ...first, fixity: cover(first.fixity, second.fixity) }));
}

export function groupsOf(entries: Iterable<Entry>, keyOf: (entry: Entry) => string): Entry[][] {
  const groups = new Map<string, Entry[]>();
  for (const entry of entries) {
    const key = keyOf(entry);
    if (!groups.get(key)?.push(entry)) groups.set(key, [entry]);
  }
  return [...groups.values()];
}

/** Each row of a tab-separated file, by the words of its heading. */
export function readRows(path: string): Partial<Record<string, string>>[] {
  const lines = readFileSync(path, "utf8").trimEnd().split("\n");
  const [heading = [], ...rows] = lines.map((line) => line.split("\t"));
  return rows.map((cells) => Object.fromEntries(heading.map((name, index) => [name, cells[index]])));
}

/** Reads what `ListFixities.hs` prints. */
export function readListing(path: string): Catalogue {
  return new Catalogue(
    readRows(path).map(
      ({ package: packageName = "", module = "", operator = "", direction = "", precedence = "" }) => ({
        packageName,
        module,
        operator,
        fixity: readFixity(direction, precedence),
      }),
    ),
  );
}
