/** Writes the declarations that `shared/src/fixity/declarations.ts` reads. */
import type { FixityOverride } from "../../../../shared/src/fixity/settings";

export function fixityLine({ direction, precedence, operator }: FixityOverride): string {
  return `${direction} ${precedence} ${spelling(operator)}`;
}

export function spelling(operator: string, qualifier = ""): string {
  const name = qualifier === "" ? operator : `${qualifier}.${operator}`;
  return /^[\p{L}_]/u.test(operator) ? `\`${name}\`` : name;
}

/** Naming the package brings it into play for components that depend on it only through `module`. All have `base`. */
export function reexportLine(module: string, packageName: string | null, target: string): string {
  return `module ${module} exports ${packageName === null || packageName === "base" ? "" : `"${packageName}" `}${target}`;
}

/** In YAML, a space and `#` start a comment, and a final `:` makes a key. */
export function yamlItem(line: string): string {
  return `  - ${/ #|:$/.test(line) ? `'${line.replaceAll("'", "''")}'` : line}`;
}

/** An undeclared operator has this fixity anyway. */
export function isDefault({ direction, precedence }: FixityOverride): boolean {
  return direction === "infixl" && precedence === 9;
}
