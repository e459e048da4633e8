import path from "node:path";
import { parseConfig, parseDotOrmolu } from "../../../shared/src/options/config-text";
import { ORMOLU_STYLE } from "../../../shared/src/options/presets";
import type { Options } from "../../../shared/src/options/schema";
import { DOT_ORMOLU_NAME } from "./config-search";
import type { Loaded } from "./problem";
import { readTextFile } from "./text-file";

/** The options that a fourmolu.yaml sets, or that a .ormolu stands for. */
export function loadConfigFile(file: string): Loaded<Partial<Options>> {
  const content = readTextFile(file);
  const ormolu = path.basename(file) === DOT_ORMOLU_NAME;
  const parsed = content.ok ? (ormolu ? parseDotOrmolu : parseConfig)(content.text) : content;
  if (!parsed.ok) return { ok: false, error: { kind: "config", file, ...parsed.error } };
  return {
    ok: true,
    value: ormolu ? { ...ORMOLU_STYLE, ...parsed.options } : parsed.options,
    warnings: parsed.warnings.map((warning) => ({ file, ...warning })),
  };
}
