import type { Formatter } from "../../../shared/src/formatter";
import { loadFormatter } from "../load-formatter";

/** What every thread of a run is told as it starts. */
export interface ThreadSettings {
  readonly cache: boolean;
}

/** `tune` runs once Node's own modules have loaded, and before any WebAssembly does. */
export async function loadThreadFormatter({ cache }: ThreadSettings, tune?: () => void): Promise<Formatter> {
  // Hashing takes some milliseconds to load.
  const caching = cache ? await import("./cache") : null;
  tune?.();
  const formatter = await loadFormatter();
  return caching?.withCache(formatter) ?? formatter;
}
