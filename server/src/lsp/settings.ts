import { DEFAULT_OPTIONS } from "../../../shared/src/options/presets";
import { isMapping, validateOptions } from "../../../shared/src/options/validate";
import type { Overrides } from "../project";

export const SECTION = "treemolu";

export const DEFAULT_SETTINGS = {
  fourmoluVersion: DEFAULT_OPTIONS["fourmolu-version"],
  formatMidEdit: true,
  style: {},
};

export type Settings =
  | { readonly ok: true; readonly overrides: Overrides; readonly formatMidEdit: boolean; readonly warnings: string[] }
  | { readonly ok: false; readonly message: string };

/** Checks the editor's `treemolu` section. Null counts as unset, and other keys are the client's own business. */
export function parseSettings(section: unknown): Settings {
  const valueOf = (key: keyof typeof DEFAULT_SETTINGS) =>
    (isMapping(section) ? section[key] : null) ?? DEFAULT_SETTINGS[key];
  const invalid = (key: string, cause: string) => ({ ok: false, message: `${SECTION}.${key}: ${cause}` }) as const;

  const formatMidEdit = valueOf("formatMidEdit");
  if (typeof formatMidEdit !== "boolean") return invalid("formatMidEdit", "it must be true or false");
  const version = validateOptions({ "fourmolu-version": valueOf("fourmoluVersion") });
  if (!version.ok) return invalid("fourmoluVersion", version.error.message);
  const written = valueOf("style");
  // Lua has one kind of table, so Neovim sends an empty one as a list.
  const style = validateOptions(Array.isArray(written) && written.length === 0 ? {} : written);
  if (!style.ok) return invalid("style", style.error.message);

  return {
    ok: true,
    overrides: { defaults: version.options, fallback: style.options },
    formatMidEdit,
    warnings: style.warnings.map(({ message }) => `${SECTION}.style: ${message}`),
  };
}
