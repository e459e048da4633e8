/** A whole module: a text without raw lines, which is parsed, printed and checked. */
export { fixitiesFor, formatModule, printParsed } from "./format-module";
export { formatAtMargin, formatIndented, marginOf } from "./margin";
