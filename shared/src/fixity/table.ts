/**
 * The operators that each library module documents, as each range of releases knows them. The data is
 * `fixities/fixities.txt`, whose sorted rows read `PACKAGE MODULE SET OPERATORS`:
 *
 *     aeson Data.Aeson 0.13 infixl 9 .!= .:, infixr 8 .=
 *     aeson Data.Aeson 0.18 infixl 9 .!= .:, infixr 8 .= .?=
 *
 * A set has rows only for the modules in which it differs from its parent. A long row is continued by repeating its
 * first three words. The text is searched as bytes, so a run decodes only the packages that it asks for.
 */
import { compareText } from "../source/text-order";
import { readFixity } from "./fixity";
import type { Fixity, FixitySet } from "./settings";

export type Operators = ReadonlyMap<string, Fixity>;

export const PARENT_OF_SET: Readonly<Record<FixitySet, FixitySet | null>> = {
  "0.18": null,
  "0.20.1": "0.18",
  "0.16": "0.18",
  "0.13": "0.18",
  "0.12": "0.13",
};

/** Between groups of operators with one fixity. No operator holds a space or a comma. */
export const GROUP_SEPARATOR = ", ";

const LINE_FEED = 10;
const SPACE = 32;
const NO_OPERATORS: Operators = new Map();

export class FixityTable {
  private readonly decoder = new TextDecoder();
  private readonly packages = new Map<string, Partial<Record<FixitySet, ReadonlyMap<string, string>>>>();
  private readonly decoded = new Map<string, Operators>();

  constructor(private readonly bytes: Uint8Array) {}

  modulesOf(set: FixitySet, packageName: string): string[] {
    return [...this.encodedModules(set, packageName).keys()];
  }

  operatorsOf(set: FixitySet, packageName: string, module: string): Operators {
    const encoded = this.encodedModules(set, packageName).get(module);
    if (!encoded) return NO_OPERATORS;
    let operators = this.decoded.get(encoded);
    if (!operators) this.decoded.set(encoded, (operators = decodeOperators(encoded)));
    return operators;
  }

  private encodedModules(set: FixitySet, packageName: string): ReadonlyMap<string, string> {
    let sets = this.packages.get(packageName);
    if (!sets) this.packages.set(packageName, (sets = {}));
    return (sets[set] ??= selectSet(this.rowsOf(packageName), set));
  }

  private rowsOf(packageName: string): string {
    const start = this.firstRowWhere((name) => compareText(name, packageName) >= 0);
    const end = this.firstRowWhere((name) => compareText(name, packageName) > 0);
    return this.decoder.decode(this.bytes.subarray(start, end));
  }

  /** A binary search by the first word, which gives the offset of the row. */
  private firstRowWhere(holds: (packageName: string) => boolean): number {
    const { bytes } = this;
    let [low, high] = [0, bytes.length];
    while (low < high) {
      const row = bytes.lastIndexOf(LINE_FEED, Math.max(((low + high) >> 1) - 1, 0)) + 1;
      if (holds(this.decoder.decode(bytes.subarray(row, bytes.indexOf(SPACE, row))))) high = row;
      else low = bytes.indexOf(LINE_FEED, row) + 1 || bytes.length;
    }
    return low;
  }
}

/** By module. A row without operators says that the set lacks a module of its parent. */
function selectSet(rows: string, set: FixitySet): Map<string, string> {
  const own = new Map<string, string>();
  for (const [, module = "", rowSet, operators = ""] of rows.matchAll(/^\S+ (\S+) (\S+) ?(.*)/gm)) {
    if (rowSet === set) own.set(module, own.has(module) ? own.get(module) + GROUP_SEPARATOR + operators : operators);
  }
  const parent = PARENT_OF_SET[set];
  return parent === null ? own : new Map([...selectSet(rows, parent), ...own]);
}

export function decodeOperators(encoded: string): Operators {
  const operators = new Map<string, Fixity>();
  for (const group of encoded.split(GROUP_SEPARATOR)) {
    const [direction = "", precedences = "", ...names] = group.split(" ");
    const fixity = readFixity(direction, precedences);
    for (const name of names) operators.set(name, fixity);
  }
  return operators;
}
