import type { FormatRequest } from "../../../shared/src/request";

/** What the end of a file's name tells. A nameless file has an empty one. */
export function kindOfName(name: string): Pick<FormatRequest, "fileKind" | "sourceType"> {
  const sourceType = /\.l?hsig$/.test(name) ? "sig" : "module";
  if (/\.hsc$/i.test(name)) return { fileKind: "hsc", sourceType };
  if (/\.lhs(?:-boot|ig)?$/i.test(name)) return { fileKind: "literate", sourceType };
  return { fileKind: /\.hs(?:-boot|ig)?$/.test(name) ? "haskell" : "unknown", sourceType };
}
