import { assessExtensions } from "../../extensions/assess";
import { findHeaderChanges } from "../../extensions/header-changes";
import { SourceError } from "../../source/source-error";
import type { FileContext } from "../common/context";

/** Outside conditionals a harmful order of pragmas is Fourmolu's, and gets a warning. Inside there is no need for it. */
export function checkPragmas({ request }: FileContext, before: string, after: string): void {
  if (before === after || !/\{-#\s*(?:LANGUAGE|OPTIONS)/i.test(before)) return;
  const [written, formatted] = [assessExtensions(before, request), assessExtensions(after, request)];
  const hasSameExtensions =
    written.extensions.size === formatted.extensions.size &&
    [...written.extensions].every((name) => formatted.extensions.has(name));
  if (hasSameExtensions && findHeaderChanges(before, written, formatted.header).length === 0) return;
  throw new SourceError("output-changed", "formatting would change what its pragmas do", 0);
}
