import type { FixityTable } from "../../shared/src/fixity/table";

/** From a name to its fixity, written as in `infixl 4`. */
export type Operators = Map<string, string>;

/** One version of a package, with the operators that the documentation of each module lists. */
export interface Library {
  readonly name: string;
  readonly version: string;
  readonly modules: ReadonlyMap<string, Operators>;
}

/** What an operator has unless it is declared. It is kept, since it widens the range of a namesake. */
export const DEFAULT_FIXITY = "infixl 9";

/** The pattern of a symbolic name, for a regular expression with the `u` flag. */
export const SYMBOL = String.raw`(?:(?![(),;[\]\x60{}_"'])[\p{S}\p{P}])+`;

/** Keeps the newest version of each package. */
export function newest(libraries: readonly Library[]): Library[] {
  const ascending = libraries.toSorted((a, b) => a.version.localeCompare(b.version, "en", { numeric: true }));
  return [...new Map(ascending.map((library) => [library.name, library])).values()];
}

/** Everything is sorted, so the same input gives the same bytes. */
export function encodeTable(libraries: readonly Library[]): FixityTable {
  const packages = libraries.flatMap(({ name, modules }) => {
    const listed = [...modules].filter(([, operators]) => operators.size > 0);
    const encoded = listed.map(([module, operators]) => [module, encodeOperators(operators)] as const);
    return listed.length > 0 ? [[name, sortedObject(encoded)] as const] : [];
  });
  return sortedObject(packages);
}

function encodeOperators(operators: Operators): string {
  const names = [...operators.keys()].sort();
  return [...new Set(operators.values())]
    .sort()
    .map((fixity) => [fixity, ...names.filter((name) => operators.get(name) === fixity)].join(" "))
    .join(", ");
}

function sortedObject<T>(entries: readonly (readonly [string, T])[]): Record<string, T> {
  return Object.fromEntries(entries.toSorted(([a], [b]) => (a < b ? -1 : 1)));
}
