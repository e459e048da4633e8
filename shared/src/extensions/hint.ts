/** What a source that Fourmolu does not read says about a file's extensions. Plain data. */
export interface ExtensionHint {
  /** For a person: `ghc-options in shop.cabal`. */
  readonly origin: string;
  /**
   * `known` switches apply in order. Each `possible` one may apply or not. A `declared` one is said to stand in a pragma
   * somewhere in the package, and so is possible in a header that we cannot see all of.
   */
  readonly certainty: "known" | "possible" | "declared";
  /** Names as in a LANGUAGE pragma; unknown ones are passed over. `any` stands for a source that cannot be read. */
  readonly switches: readonly string[] | "any";
}

/** No hint for a source that says nothing. */
export function hintOf(
  origin: string,
  certainty: ExtensionHint["certainty"],
  switches: ExtensionHint["switches"],
): ExtensionHint[] {
  return switches.length > 0 ? [{ origin, certainty, switches }] : [];
}

export function asPossible(hint: ExtensionHint): ExtensionHint {
  return hint.certainty === "known" ? { ...hint, certainty: "possible" } : hint;
}
