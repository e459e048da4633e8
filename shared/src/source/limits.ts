export const MAX_SOURCE_BYTES = 20 * 1024 * 1024;
export const MAX_NESTING = 500;
