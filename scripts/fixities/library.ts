import type { FixityTable } from "../../shared/src/fixity/table";

/** An operator, or a name that is declared for use in backticks. */
export interface Operator {
  readonly name: string;
  /** As in `infixl 4`. */
  readonly fixity: string;
  /** The class or type whose `(..)` includes it. */
  readonly parent: string | null;
}

/** One version of a package, with the operators that the documentation of each module lists. */
export interface Library {
  readonly name: string;
  readonly version: string;
  readonly modules: ReadonlyMap<string, readonly Operator[]>;
}

/** What an operator has unless it is declared. It is kept, since it widens the range of a namesake. */
export const DEFAULT_FIXITY = "infixl 9";

export function isSymbolic(name: string): boolean {
  return /^(?:(?![_,([])[\p{S}\p{P}])+$/u.test(name);
}

/** Keeps the newest version of each package. */
export function newest(libraries: readonly Library[]): Map<string, Library> {
  const ascending = libraries.toSorted((a, b) => a.version.localeCompare(b.version, "en", { numeric: true }));
  return new Map(ascending.map((library) => [library.name, library]));
}

/** Everything is sorted, so the same input gives the same bytes. */
export function encodeTable(libraries: readonly Library[]): FixityTable {
  const packages = libraries.flatMap(({ name, modules }) => {
    const listed = [...modules].filter(([, operators]) => operators.length > 0);
    const encoded = listed.map(([module, operators]) => [module, encodeOperators(operators)] as const);
    return listed.length > 0 ? [[name, sortedObject(encoded)] as const] : [];
  });
  return sortedObject(packages);
}

function encodeOperators(operators: readonly Operator[]): string {
  const fixities = new Map(operators.map(({ name, fixity }) => [name, fixity]));
  const names = [...fixities.keys()].sort();
  return [...new Set(fixities.values())]
    .sort()
    .map((fixity) => [fixity, ...names.filter((name) => fixities.get(name) === fixity)].join(" "))
    .join(", ");
}

export function sortedObject<T>(entries: readonly (readonly [string, T])[]): Record<string, T> {
  return Object.fromEntries(entries.toSorted(([a], [b]) => (a < b ? -1 : 1)));
}
