import { optionsSchema, type Options, type Style } from "./schema";

export const DEFAULT_OPTIONS: Options = optionsSchema.parse({}, { jitless: true });

/** The options in which Ormolu's style differs from the defaults. */
export const ORMOLU_STYLE: Partial<Style> = {
  indentation: 2,
  "comma-style": "trailing",
  "import-export-style": "trailing",
  "indent-wheres": true,
  "record-brace-space": true,
  "haddock-style": "single-line",
  "let-style": "inline",
  respectful: false,
};
