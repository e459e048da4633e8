export const MAX_SOURCE_BYTES = 20 * 1024 * 1024;
export const MAX_NESTING = 500;
/** More could exhaust the parser's 2 GB of memory. 20 MB of ordinary code has about half as many. */
export const MAX_TOKENS = 4_000_000;
