export type Direction = "infix" | "infixl" | "infixr";

export interface FixityOverride {
  /** Without backticks. */
  readonly operator: string;
  readonly direction: Direction;
  readonly precedence: number;
}

/** `module <module> exports "<packageName>" <target>` */
export interface Reexport {
  readonly module: string;
  readonly packageName: string | null;
  readonly target: string;
}

/** What the project and the user say about operators. The built-in facts are not in here. */
export interface FixitySettings {
  readonly packages: readonly string[];
  /** The last one for an operator wins. */
  readonly overrides: readonly FixityOverride[];
  readonly reexports: readonly Reexport[];
}

/** The range of precedences that an operator may have. The direction is null if the sources disagree. */
export interface Fixity {
  readonly direction: Direction | null;
  readonly lowest: number;
  readonly highest: number;
}

export type FixityLookup = (qualifier: string, operator: string) => Fixity;
