import path from "node:path";
import { parseConfig, parseDotOrmolu } from "../../../shared/src/options/config-text";
import type { Surroundings } from "../../../shared/src/options/for-release";
import { ORMOLU_STYLE } from "../../../shared/src/options/presets";
import type { Options } from "../../../shared/src/options/schema";
import { DOT_ORMOLU_NAME } from "./config-names";
import { decodeText, decodeYaml } from "./decode";
import { FileCache } from "./file-cache";
import type { FileSystem } from "./file-system";
import type { Loaded } from "./problem";

/** Remembers what each config file sets, which depends on the releases that are pinned outside it. */
export class ConfigFiles {
  private readonly caches = new Map<string, FileCache<Loaded<Partial<Options>>>>();

  constructor(
    private readonly files: FileSystem,
    private readonly revalidate: boolean,
  ) {}

  get(file: string, pins: Surroundings): Loaded<Partial<Options>> {
    const key = JSON.stringify(pins);
    let cache = this.caches.get(key);
    cache ??= new FileCache(this.files, (path) => loadConfigFile(this.files, path, pins), this.revalidate);
    this.caches.set(key, cache);
    return cache.get(file);
  }
}

/** The options that a fourmolu.yaml sets, or that a .ormolu stands for. */
function loadConfigFile(files: FileSystem, file: string, pins: Surroundings): Loaded<Partial<Options>> {
  const ormolu = path.basename(file) === DOT_ORMOLU_NAME;
  const content = (ormolu ? decodeText : decodeYaml)(files.read(file));
  const parsed = content.ok ? (ormolu ? parseDotOrmolu(content.text) : parseConfig(content.text, pins)) : content;
  if (!parsed.ok) return { ok: false, error: { kind: "config", file, ...parsed.error } };
  return {
    ok: true,
    value: ormolu ? { ...ORMOLU_STYLE, ...parsed.options } : parsed.options,
    warnings: parsed.warnings.map((warning) => ({ file, ...warning })),
  };
}
