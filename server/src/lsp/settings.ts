import { choosePin } from "../../../shared/src/editions/releases";
import { validateForRelease } from "../../../shared/src/options/for-release";
import { isMapping, validateOptions } from "../../../shared/src/options/validate";
import type { Overrides } from "../project";

export const SECTION = "treemolu";

export const DEFAULT_SETTINGS = {
  fourmoluVersion: "",
  ormoluVersion: "",
  lineWidth: null,
  cppBranches: "keep",
  formatMidEdit: true,
  operatorHover: null,
  style: {},
};

export type Settings =
  | {
      readonly ok: true;
      readonly overrides: Overrides;
      readonly formatMidEdit: boolean;
      readonly operatorHover: boolean | null;
      readonly warnings: string[];
    }
  | { readonly ok: false; readonly message: string };

/** Checks the editor's `treemolu` section. Null counts as unset, and other keys are the client's own business. */
export function parseSettings(section: unknown): Settings {
  const valueOf = (key: keyof typeof DEFAULT_SETTINGS) =>
    (isMapping(section) ? section[key] : null) ?? DEFAULT_SETTINGS[key];
  const invalid = (key: string, cause: string) => ({ ok: false, message: `${SECTION}.${key}: ${cause}` }) as const;

  const formatMidEdit = valueOf("formatMidEdit");
  if (typeof formatMidEdit !== "boolean") return invalid("formatMidEdit", "it must be true or false");
  const operatorHover = valueOf("operatorHover");
  if (operatorHover !== null && typeof operatorHover !== "boolean")
    return invalid("operatorHover", "it must be true, false or null");
  // Empty pins no release.
  const fourmolu = validateOptions({ "fourmolu-version": valueOf("fourmoluVersion") || null });
  if (!fourmolu.ok) return invalid("fourmoluVersion", fourmolu.error.message);
  const ormolu = validateOptions({ "ormolu-version": valueOf("ormoluVersion") || null });
  if (!ormolu.ok) return invalid("ormoluVersion", ormolu.error.message);
  const pin = choosePin(ormolu.options, fourmolu.options);
  const width = validateOptions({ "line-width": valueOf("lineWidth") });
  if (!width.ok) return invalid("lineWidth", width.error.message);
  const branches = validateOptions({ "cpp-branches": valueOf("cppBranches") });
  if (!branches.ok) return invalid("cppBranches", branches.error.message);
  const written = valueOf("style");
  // Lua has one kind of table, so Neovim sends an empty one as a list.
  const style = validateForRelease(Array.isArray(written) && written.length === 0 ? {} : written, { fallback: pin });
  if (!style.ok) return invalid("style", style.error.message);

  return {
    ok: true,
    overrides: { defaults: { ...pin, ...width.options, ...branches.options }, fallback: style.options },
    formatMidEdit,
    operatorHover,
    warnings: Object.entries({ fourmoluVersion: fourmolu, ormoluVersion: ormolu, style }).flatMap(
      ([key, { warnings }]) => warnings.map(({ message }) => `${SECTION}.${key}: ${message}`),
    ),
  };
}
