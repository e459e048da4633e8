import { unicode } from "../source/unicode-pattern";

export interface FilePragma {
  readonly keyword: "LANGUAGE" | "OPTIONS_GHC" | "OPTIONS_HADDOCK";
  /** The extensions, or the one options text. */
  readonly texts: readonly string[];
  /** Comments between the extensions. */
  readonly remarks: readonly string[];
}

const PRAGMA = /^\{-#\s*(LANGUAGE|OPTIONS_GHC|OPTIONS_HADDOCK)(?=\s|#-\}$)([^]*)#-\}$/i;
const REMARK = /--.*|\{-[^]*?-\}/g;
const EXTENSION = unicode`^\p{Lu}[\p{L}\p{N}_']*$`;

/** Null for a comment that is no file pragma, and so stays a comment. */
export function parseFilePragma(comment: string): FilePragma | null {
  const [, word, body = ""] = PRAGMA.exec(comment) ?? [];
  const keyword = word?.toUpperCase();
  if (keyword === "OPTIONS_GHC" || keyword === "OPTIONS_HADDOCK") return { keyword, texts: [body.trim()], remarks: [] };
  if (keyword !== "LANGUAGE") return null;
  const names = body.replace(REMARK, " ").split(",");
  const texts = names.map((name) => name.trim());
  if (!texts.every((name) => EXTENSION.test(name))) return null;
  return { keyword, texts, remarks: body.match(REMARK)?.map((remark) => remark.trimEnd()) ?? [] };
}
