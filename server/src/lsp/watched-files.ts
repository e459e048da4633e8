/** The files whose changes can mend or break the settings of a document. */
export const WATCHED_FILES = ["fourmolu.yaml", ".ormolu", "*.cabal", "package.yaml"];
