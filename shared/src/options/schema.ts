import * as z from "zod/mini";
import { DEFAULT_RELEASE, FOURMOLU_RELEASES, ORMOLU_RELEASES } from "../editions/releases";

/** Attaches the text that `--help`, the JSON Schema, the manual and the playground show. */
function described<T extends z.ZodMiniType>(type: T, description: string): T {
  z.globalRegistry.add<z.ZodMiniType>(type, { description });
  return type;
}

function option<T extends z.ZodMiniType>(type: T, fallback: z.core.util.NoUndefined<z.output<T>>, description: string) {
  return described(z._default(type, fallback), description);
}

function field<T extends z.ZodMiniType>(type: T, description: string) {
  return described(z.optional(type), description);
}

const haddockStyle = z.enum(["single-line", "multi-line", "multi-line-compact", "auto"]);
const parentheses = z.enum(["auto", "always", "never"]);

const importRule = z.object({
  glob: field(z.string(), "Pattern for the module name: ** matches anything, * anything without a dot"),
  qualified: field(z.boolean(), "Match only qualified, or only unqualified, imports"),
  "import-list": field(z.enum(["any", "explicit", "hiding", "none"]), "Match imports with this kind of import list"),
  scope: field(z.enum(["any", "local", "external"]), "Match modules of this package, or of others"),
  priority: field(z.int().check(z.gte(0), z.lte(255)), "Of several matching groups, the lowest priority wins"),
  match: field(z.enum(["all", "local-modules"]), "Match whatever is left, or the modules of this package"),
});

const importGroup = z.object({
  name: field(z.string(), "A label for the reader"),
  rules: z.array(importRule).check(z.minLength(1)),
});

const importPreset = z.enum(["legacy", "preserve", "single", "by-qualified", "by-scope", "by-scope-then-qualified"]);

const style = {
  indentation: option(z.int(), 4, "Spaces for each level of indentation"),
  "column-limit": option(
    z.union([z.enum(["none"]), z.int()]),
    "none",
    "Break constructs on lines that are longer than this",
  ),
  "function-arrows": option(
    z.enum(["trailing", "leading", "leading-args"]),
    "trailing",
    "Where the arrows of a multi-line type signature go",
  ),
  "comma-style": option(
    z.enum(["leading", "trailing"]),
    "leading",
    "Where the commas of a multi-line list, tuple or record go",
  ),
  "record-style": option(
    z.enum(["aligned", "knr"]),
    "aligned",
    "Whether the opening brace of a multi-line record starts a line or ends one",
  ),
  "import-export-style": option(
    z.enum(["leading", "trailing", "diff-friendly"]),
    "diff-friendly",
    "The layout of multi-line import and export lists",
  ),
  "import-grouping": option(
    z.union([importPreset, z.array(importGroup).check(z.minLength(1))]),
    "legacy",
    "How imports are split into groups",
  ),
  "indent-wheres": option(z.boolean(), false, "Indent the where keyword by a full level instead of half of one"),
  "record-brace-space": option(z.boolean(), false, "Put a space between a constructor and its opening record brace"),
  "newlines-between-decls": option(z.int(), 1, "Blank lines between top-level declarations"),
  "haddock-style": option(haddockStyle, "multi-line", "How Haddock comments of several lines are written"),
  "haddock-style-module": option(
    z.nullable(haddockStyle),
    null,
    "How the module's own Haddock comment is written; if unset, as haddock-style says",
  ),
  "haddock-location-signature": option(
    z.enum(["auto", "leading", "trailing"]),
    "auto",
    "Whether the Haddock comment of an argument goes before or after its type",
  ),
  "let-style": option(
    z.enum(["auto", "inline", "newline", "mixed"]),
    "auto",
    "Whether bindings start on the line of their let or below it",
  ),
  "in-style": option(
    z.enum(["left-align", "right-align", "no-space"]),
    "right-align",
    "How the in keyword lines up under its let",
  ),
  "if-style": option(
    z.enum(["indented", "hanging"]),
    "indented",
    "Whether then and else are indented under their if, or hang on its lines",
  ),
  "single-constraint-parens": option(parentheses, "always", "Parentheses around a context of one constraint"),
  "single-deriving-parens": option(parentheses, "always", "Parentheses around a single derived class"),
  "sort-constraints": option(z.boolean(), false, "Sort the constraints of each context"),
  "sort-derived-classes": option(z.boolean(), false, "Sort the classes in each deriving clause"),
  "sort-deriving-clauses": option(z.boolean(), false, "Sort the deriving clauses of each type by strategy"),
  "trailing-section-operators": option(
    z.boolean(),
    true,
    "Put $ and other infixr 0 operators at the end of a line instead of the start of the next",
  ),
  unicode: option(
    z.enum(["detect", "always", "never"]),
    "never",
    "When to write Unicode arrows and symbols; detect does so where UnicodeSyntax is on",
  ),
  respectful: option(z.boolean(), true, "Keep the author's blank lines between imports and between declarations"),
  "cpp-branches": option(
    z.enum(["keep", "format"]),
    "keep",
    "Whether the code in CPP conditionals is copied, or formatted in a way that Fourmolu leaves unchanged",
  ),
  "line-width": option(
    z.union([z.enum(["none"]), z.int().check(z.gte(1))]),
    "none",
    "Break lines that are longer than this, in a way that Fourmolu leaves unchanged",
  ),
  "fourmolu-version": option(z.enum(FOURMOLU_RELEASES), DEFAULT_RELEASE, "The Fourmolu release whose output to match"),
  "ormolu-version": option(
    z.nullable(z.enum(ORMOLU_RELEASES)),
    null,
    "The Ormolu release whose output to match, in place of Fourmolu's",
  ),
};

export const styleSchema = z.object(style);

/** Every key of `fourmolu.yaml`. */
export const optionsSchema = z.object({
  ...style,
  fixities: option(z.array(z.string()), [], 'Operator fixities, each like "infixr 5 <+>"'),
  reexports: option(z.array(z.string()), [], 'Modules that re-export operators, each like "module A exports B"'),
  extensions: option(z.array(z.string()), [], "Language extensions that are on without a pragma, as with -o -X"),
  "local-modules": option(z.array(z.string()), [], "Further modules that import grouping counts as local"),
  exclude: option(
    z.array(z.string()),
    [],
    "Paths that a directory walk and format on save leave alone, as in .gitignore",
  ),
  include: option(z.array(z.string()), [], 'Paths that a directory walk takes besides .hs files, such as "*.hsc"'),
});

export type Style = z.output<typeof styleSchema>;
export type Options = z.output<typeof optionsSchema>;
export type ImportGroup = z.output<typeof importGroup>;
export type ImportRule = z.output<typeof importRule>;
