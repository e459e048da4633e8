import type { TextDocument } from "vscode-languageserver-textdocument";
import type { FileKind } from "../../../shared/src/request";
import { kindOfName } from "../project";

/** Neovim and Helix call a `.hsc` file `haskell`, so the language id counts only where it says more than the name. */
export function kindOfDocument({ uri, languageId }: TextDocument): FileKind {
  const { fileKind } = kindOfName(uri.replace(/[?#].*/s, ""));
  if (fileKind === "hsc" || fileKind === "literate") return fileKind;
  // Eglot gives every buffer of a project the language id of the one that started the server.
  if (fileKind === "unknown" && /literate|^lhaskell$/i.test(languageId)) return "literate";
  return /hsc/i.test(languageId) ? "hsc" : fileKind;
}
