/** A whole module: a text without raw lines, which is parsed, printed and checked. */
export { formatModule } from "./format-module";
export { fitted, hasLineWidth, skipsCheck } from "./line-width";
export { formatAtMargin, formatIndented, marginOf } from "./margin";
export { fixitiesFor, printParsed } from "./print-parsed";
