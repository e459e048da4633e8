/** A file with raw lines: the pieces between them are formatted as modules of their own. */
export { formatAroundRawLines } from "./around-raw-lines";
export { cutBetweenItems, formatCut, itemsIn, withKeptLines, withRaw } from "./cut";
export { formatPieces } from "./format-pieces";
