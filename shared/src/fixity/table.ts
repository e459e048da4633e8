/** The operators that each library module documents. `npm run build:fixities` writes the data. */
import type { Direction, Fixity } from "./settings";
import data from "./table.json";

/** By package, then module: `infixl 4 <$ <$>, infixr 0 $ seq`. No operator holds a space or a comma. */
export type FixityTable = Readonly<Record<string, Readonly<Record<string, string>>>>;

const TABLE: FixityTable = data;
const NO_OPERATORS: ReadonlyMap<string, Fixity> = new Map();
const packages = new Map<string, ReadonlyMap<string, string>>();
const decoded = new Map<string, ReadonlyMap<string, Fixity>>();

/** The operators of a module. Each module is decoded when it is first asked for. */
export function operatorsOf(packageName: string, module: string): ReadonlyMap<string, Fixity> {
  let modules = packages.get(packageName);
  if (!modules) packages.set(packageName, (modules = new Map(Object.entries(TABLE[packageName] ?? {}))));
  const encoded = modules.get(module);
  if (encoded === undefined) return NO_OPERATORS;
  let operators = decoded.get(encoded);
  if (!operators) decoded.set(encoded, (operators = decode(encoded)));
  return operators;
}

function decode(encoded: string): Map<string, Fixity> {
  const operators = new Map<string, Fixity>();
  for (const group of encoded.split(", ")) {
    const [direction, precedence, ...names] = group.split(" ");
    const fixity = { direction: direction as Direction, lowest: Number(precedence), highest: Number(precedence) };
    for (const name of names) operators.set(name, fixity);
  }
  return operators;
}
