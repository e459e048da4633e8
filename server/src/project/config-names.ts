export const CONFIG_NAME = "fourmolu.yaml";
export const DOT_ORMOLU_NAME = ".ormolu";
