export type Direction = "infix" | "infixl" | "infixr";

/** Where a user stated something, if not among the options. Releases differ in how these combine. */
export type StatedIn = "flag" | ".ormolu";

export interface FixityOverride {
  /** Without backticks. */
  readonly operator: string;
  readonly direction: Direction;
  readonly precedence: number;
  readonly statedIn?: StatedIn;
}

/** `module <module> exports "<packageName>" <target>` */
export interface Reexport {
  readonly module: string;
  readonly packageName: string | null;
  readonly target: string;
  readonly statedIn?: StatedIn;
}

/** What the project and the user say about operators. The built-in facts are not in here. */
export interface FixitySettings {
  readonly packages: readonly string[];
  readonly overrides: readonly FixityOverride[];
  readonly reexports: readonly Reexport[];
}

/** What a range of Fourmolu's releases knows of Hackage, named after the first of them. */
export type FixitySet = "0.12" | "0.13" | "0.16" | "0.18" | "0.20.1";

/** The range of precedences that an operator may have. The direction is null if the sources disagree. */
export interface Fixity {
  readonly direction: Direction | null;
  readonly lowest: number;
  readonly highest: number;
}

/** One source of a fixity. */
export type Evidence = { readonly fixity: Fixity } & (
  | { readonly kind: "stated"; readonly statedIn: StatedIn | undefined }
  | { readonly kind: "syntax" }
  | { readonly kind: "import"; readonly packageName: string; readonly module: string; readonly imported: string }
  | { readonly kind: "dependency"; readonly packageName: string }
  | { readonly kind: "popular"; readonly tier: PopularTier }
);

/** Where 0.12 looks besides the dependencies: `base`, the packages that come with GHC, and the rest of Hackage. */
export type PopularTier = "base" | "boot" | "vote";

/** All that one kind of source says about an operator, as it is written. */
export type EvidenceLookup = (qualifier: string, operator: string) => readonly Evidence[];

/** The fixity of an operator as it is written. */
export interface InferredFixity extends Fixity {
  /** Empty if the operator is unknown. */
  readonly evidence: readonly Evidence[];
  /** Equal for two operators that count as the same one. */
  readonly identity: string;
}

export type FixityLookup = (qualifier: string, operator: string) => InferredFixity;
