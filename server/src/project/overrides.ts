import type { Options, Style } from "../../../shared/src/options/schema";

/** What a caller knows besides the files on the disk. All options must be valid. */
export interface Overrides {
  /** These beat the config file. Their lists add to the file's. */
  readonly options?: Partial<Options>;
  /** These count only for keys that the config file does not set. */
  readonly defaults?: Partial<Style>;
  /** These count only when there is no config file. */
  readonly fallback?: Partial<Options>;
  /** Use this file instead of searching, or with null none. */
  readonly configFile?: string | null;
  /** `ormolu` never searches for a fourmolu.yaml, and `fourmolu` never for a .ormolu. */
  readonly style?: "fourmolu" | "ormolu";
  /** Further dependencies, for the fixities of their operators. */
  readonly packages?: readonly string[];
  /** Read neither .cabal files nor package.yaml. */
  readonly noCabal?: boolean;
}
