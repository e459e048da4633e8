/** GHC's warning flags, as far as their order matters. The groups are those of GHC 9.10. */
import { words } from "../source/words";

const IN_EXTRA = `dodgy-exports dodgy-imports incomplete-patterns unbanged-strict-patterns unused-foralls unused-imports
  unused-local-binds unused-matches unused-pattern-binds unused-top-binds`;
const ONLY_IN_ALL = `hi-shadowing incomplete-export-warnings incomplete-record-updates incomplete-uni-patterns
  missing-pattern-synonym-signatures missing-signatures name-shadowing orphans redundant-record-wildcards
  trustworthy-safe type-defaults unused-do-bind unused-record-wildcards`;
const IN_COMPAT = "compat-unqualified-imports deprecated-type-abstractions implicit-rhs-quantification";
const OUTSIDE_ALL = `${IN_COMPAT} all-missed-specialisations all-missed-specializations auto-orphans
  cpp-undef defaulted-exception-context deriving-typeable duplicate-constraints forall-identifier identities
  implicit-kind-vars implicit-lift implicit-prelude incomplete-record-selectors inferred-safe-imports invalid-haddock
  missed-specialisations missed-specializations missing-deriving-strategies missing-export-lists
  missing-exported-pattern-synonym-signatures missing-exported-signatures missing-home-modules missing-import-lists
  missing-kind-signatures missing-local-signatures missing-poly-kind-signatures missing-role-annotations
  missing-safe-haskell-mode monomorphism-restriction operator-whitespace partial-fields prepositive-qualified-module
  redundant-bang-patterns redundant-constraints redundant-strictness-flags safe term-variable-capture unsafe
  unticked-promoted-constructors unused-packages unused-type-patterns`;

const WARNING_FLAG = /^-(?:W(no-error=|error=|warn=|no-)?|f(no-)?warn-)([\w-]+)$/;
const SHORTHANDS = new Map([
  ["-W", "-Wextra"],
  ["-w", "-Wno-everything"],
  ["-Wnot", "-Wno-everything"],
]);

/** Stands for the warnings that are on from the start, which any group but `compat` holds. */
const A_DEFAULT_WARNING = "overlapping-patterns";

/**
 * What each warning flag sets, as pairs of a setting and its value. Null for any other flag.
 * A group sets each member that one of the `flags` names, and one member that stands for the rest.
 */
export function warningSettings(flag: string, flags: readonly string[]): [string, string][] | null {
  const isGlobal = flag === "-Werror" || flag === "-Wwarn";
  const parsed = isGlobal ? { prefix: `${flag.slice(2)}=`, name: "everything" } : parse(flag);
  if (!parsed) return null;
  const { prefix, name } = parsed;
  const named = flags.flatMap((other) => parse(other)?.name ?? []).filter((other) => !/^(?:error|warn)$/.test(other));
  const members = [...named.filter((other) => isIn(other, other)), ...SAMPLES].filter((other) => isIn(other, name));
  return members.flatMap((member): [string, string][] => {
    const shown: [string, string] = [`the warning -W${member}`, prefix === "no-" ? "off" : "on"];
    const fatal: [string, string] = [`-Werror=${member}`, prefix === "error=" ? "on" : "off"];
    if (!prefix.endsWith("=")) return [shown];
    return prefix === "error=" && !isGlobal ? [shown, fatal] : [fatal];
  });
}

const SAMPLES = [A_DEFAULT_WARNING, "unused-top-binds", "name-shadowing", "compat-unqualified-imports", "identities"];

function parse(flag: string): { prefix: string; name: string } | null {
  const [, modern, old, name] = WARNING_FLAG.exec(SHORTHANDS.get(flag) ?? flag) ?? [];
  return name === undefined ? null : { prefix: modern ?? old ?? "", name };
}

/** A group is not its own member. Any other warning is. */
function isIn(warning: string, group: string): boolean {
  const isListedIn = (...lists: string[]) => lists.some((list) => words(list).includes(warning));
  if (/^(?:everything|all|extra|default|compat|unused-binds)$/.test(warning)) return false;
  switch (group) {
    case "everything":
      return true;
    case "all":
      return !isListedIn(OUTSIDE_ALL);
    case "extra":
      return !isListedIn(OUTSIDE_ALL, ONLY_IN_ALL);
    case "default":
      return !isListedIn(OUTSIDE_ALL, ONLY_IN_ALL, IN_EXTRA);
    case "compat":
      return isListedIn(IN_COMPAT);
    case "unused-binds":
      return /^unused-(?:top|local|pattern)-binds$/.test(warning);
    default:
      return warning === group;
  }
}
