import type { SettingsNotice } from "../../../shared/src/options/yaml";

/** A message about a place in one of the project's settings files. */
export interface FileNotice extends SettingsNotice {
  readonly file: string;
}

/** Why the settings for a source file cannot be known. */
export interface ProjectError extends FileNotice {
  /** `config` is about fourmolu.yaml or .ormolu, `package` about a .cabal file. */
  readonly kind: "config" | "package";
}

export type Loaded<T> =
  | { readonly ok: true; readonly value: T; readonly warnings: readonly FileNotice[] }
  | { readonly ok: false; readonly error: ProjectError };
