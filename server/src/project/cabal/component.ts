import { hintsOfFlags } from "../../../../shared/src/extensions/flag-hints";
import { type ExtensionHint, hintOf } from "../../../../shared/src/extensions/hint";
import type { Component } from "../package";
import type { Field } from "./fields";
import { allFields, dependenciesOf, type Stanza, valuesOf } from "./stanza";

export function componentOf(stanza: Stanza, seenByFourmolu: boolean): Component {
  const fields = allFields(stanza);
  return {
    seenByFourmolu,
    sourceDirectories: valuesOf(fields, "hs-source-dirs", "hs-source-dir"),
    modules: valuesOf(fields, "exposed-modules", "other-modules", "test-module"),
    mainFiles: valuesOf(fields, "main-is"),
    extensions: [...valuesOf(fields, "default-language").slice(-1), ...valuesOf(fields, "default-extensions")],
    hints: hintsOf(stanza),
    dependencies: fields.filter((field) => field.name === "build-depends").flatMap(dependenciesOf),
  };
}

/** In the order in which Cabal passes them to GHC. Any branch of a conditional may be the one that is taken. */
function hintsOf({ unconditional, conditional }: Stanza): ExtensionHint[] {
  const inBranches = valuesOf(conditional, "default-language", "default-extensions", "extensions");
  return [
    ...hintOf("extensions", "known", valuesOf(unconditional, "extensions")),
    ...hintsOfFlags(ghcOptionsOf(unconditional), "ghc-options", "known"),
    ...hintOf("a conditional", "possible", inBranches),
    ...hintsOfFlags(ghcOptionsOf(conditional), "conditional ghc-options", "possible"),
    ...hintsOfFlags(valuesOf([...unconditional, ...conditional], ...SPECIAL_OPTIONS), "special builds", "possible"),
    ...hintOf("other-extensions", "declared", valuesOf([...unconditional, ...conditional], "other-extensions")),
  ];
}

const SPECIAL_OPTIONS = ["ghcjs-options", "ghc-prof-options", "ghc-shared-options", "ghc-prof-shared-options"];

function ghcOptionsOf(fields: readonly Field[]): string[] {
  return valuesOf(fields, "ghc-options").map((flag) => flag.replaceAll('"', ""));
}
