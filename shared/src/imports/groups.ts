import type { Edition } from "../editions/edition";
import type { Style } from "../options/schema";
import type { LineIndex } from "../source/line-index";
import type { Import, Span } from "../syntax/tree";
import type { HidingChange } from "./hiding";
import { splitIntoBlocks } from "./blocks";
import { type Fences, splitAtFences } from "./fences";
import { mergeImports } from "./merge";
import { importOrder } from "./order";

type Grouping = Style["import-grouping"];
type Rule = Exclude<Grouping, string>[number]["rules"][number];

const PRESETS: Record<Extract<Grouping, string>, readonly Rule[]> = {
  legacy: [],
  preserve: [],
  single: [],
  "by-qualified": [{ qualified: false }],
  "by-scope": [{ scope: "external" }],
  "by-scope-then-qualified": [
    { scope: "external", qualified: false },
    { scope: "external", qualified: true },
    { scope: "local", qualified: false },
  ],
};

const DEFAULT_PRIORITY = 50;
const MATCH_PRIORITY = { all: 100, "local-modules": 60 };

export interface ImportGroups {
  readonly groups: Import[][];
  readonly hidingChanges: HidingChange[];
}

interface GroupSettings {
  readonly style: Style;
  readonly edition: Edition;
  readonly localModules: readonly string[];
  readonly implicitPrelude: boolean;
  readonly fences?: Fences;
}

export function groupImports(
  imports: readonly Import[],
  comments: readonly Span[],
  source: LineIndex,
  { style, edition, localModules, implicitPrelude, fences = [] }: GroupSettings,
): ImportGroups {
  const grouping = style["import-grouping"];
  const preserves = grouping === "preserve" || (grouping === "legacy" && style.respectful);
  const written = preserves
    ? splitIntoBlocks(imports, edition.commentsJoinImportBlocks ? comments : [], source)
    : [imports];
  const merging = {
    compare: importOrder(edition, implicitPrelude),
    intoFirst: edition.importsMergeIntoFirst,
    keepsQuirk: true,
    fences,
  };
  const blocks = written.flatMap((block) => splitAtFences(block, fences)).map((block) => mergeImports(block, merging));
  const ruleSets =
    typeof grouping === "string"
      ? PRESETS[grouping].map((rule) => [rule])
      : grouping.map(({ rules }) => (edition.composableImportRules ? rules : rules.map(asOlderRule)));
  return {
    groups: blocks.flatMap((block) => distribute(block.imports, ruleSets, localModules)),
    hidingChanges: blocks.flatMap((block) => block.hidingChanges),
  };
}

function asOlderRule({ match, glob, qualified, priority }: Rule): Rule {
  if (!match) return { glob, qualified, priority };
  return { match, qualified, priority: priority ?? (match === "all" ? MATCH_PRIORITY.all : DEFAULT_PRIORITY) };
}

/** An import goes to the matching group whose best rule, matching or not, has the lowest priority. */
function distribute(
  imports: Import[],
  ruleSets: readonly (readonly Rule[])[],
  localModules: readonly string[],
): Import[][] {
  const groups = ruleSets.map((rules) => ({
    rules,
    rank: Math.min(...rules.map(priorityOf)),
    members: [] as Import[],
  }));
  const byRank = groups.toSorted((left, right) => left.rank - right.rank);
  const unmatched: Import[] = [];
  for (const declaration of imports) {
    const group = byRank.find(({ rules }) => rules.some((rule) => matches(rule, declaration, localModules)));
    (group?.members ?? unmatched).push(declaration);
  }
  return [...groups.map(({ members }) => members), unmatched].filter((members) => members.length > 0);
}

function priorityOf({ priority, match }: Rule): number {
  return priority ?? (match ? MATCH_PRIORITY[match] : DEFAULT_PRIORITY);
}

function matches(rule: Rule, { module, qualified, list }: Import, localModules: readonly string[]): boolean {
  const scope = rule.scope ?? (rule.match === "local-modules" ? "local" : "any");
  const listKind = rule["import-list"] ?? "any";
  return (
    (rule.qualified ?? qualified !== "no") === (qualified !== "no") &&
    (scope === "any" || (scope === "local") === localModules.includes(module.text)) &&
    (listKind === "any" || listKind === (list === null ? "none" : list.hiding ? "hiding" : "explicit")) &&
    globToPattern(rule.glob ?? "**").test(module.text)
  );
}

function globToPattern(glob: string): RegExp {
  const pattern = glob.replace(/\*{2,}|\*|[^\p{L}\p{N}_']/gu, (part) =>
    part.startsWith("**") ? ".*" : part === "*" ? "[^.]*" : `\\u{${part.codePointAt(0)?.toString(16)}}`,
  );
  return new RegExp(`^${pattern}$`, "u");
}
