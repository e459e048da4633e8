/** Part of a file: the ranges that were asked for, or the items that parse. */
export { formatSoundItems } from "./broken-items";
export { formatRanges } from "./ranges";
