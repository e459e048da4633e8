import { VERSION_KEYS } from "../editions/releases";
import { type Surroundings, validateForRelease } from "./for-release";
import type { Options } from "./schema";
import { validateOptions } from "./validate";
import { readYaml, type SettingsNotice } from "./yaml";

export type ParsedConfig =
  | { readonly ok: true; readonly options: Partial<Options>; readonly warnings: readonly SettingsNotice[] }
  | { readonly ok: false; readonly error: SettingsNotice };

/** Reads the text of a `fourmolu.yaml`. An empty one sets nothing. */
export function parseConfig(text: string, pins: Surroundings = {}): ParsedConfig {
  const yaml = readYaml(text, VERSION_KEYS);
  if (!yaml.ok) return yaml;
  const result = validateForRelease(yaml.value ?? {}, { ...pins, inFile: true });
  if (!result.ok) return { ok: false, error: yaml.noticeAt(result.error.path, result.error.message) };
  const warnings = result.warnings.map(({ path, message }) => yaml.noticeAt(path, message));
  return { ok: true, options: result.options, warnings };
}

/** Reads the text of a `.ormolu`: a fixity or a re-export on each line, and Haskell's line comments. */
export function parseDotOrmolu(text: string): ParsedConfig {
  const declarations = text
    .split(/\r\n?|\n/)
    .map((line, index) => ({ text: line.replace(/(?:^|\s)--+(?:[\s\w].*)?$/, "").trim(), line: index + 1 }))
    .filter((declaration) => declaration.text !== "");
  const reexports = declarations.filter((declaration) => declaration.text.startsWith("module"));
  const fixities = declarations.filter((declaration) => !declaration.text.startsWith("module"));
  const result = validateOptions({
    fixities: fixities.map((declaration) => declaration.text),
    reexports: reexports.map((declaration) => declaration.text),
  });
  if (result.ok) return { ok: true, options: result.options, warnings: [] };
  const [key, index = 0] = result.error.path;
  const line = (key === "fixities" ? fixities : reexports)[Number(index)]?.line ?? 1;
  return { ok: false, error: { message: result.error.message, line, column: 1 } };
}
