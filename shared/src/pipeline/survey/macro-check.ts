import { parseTree } from "../../comments/parsed-module";
import { expandMacros, type Macros } from "../../source/macros";
import { attempt, SourceError } from "../../source/source-error";
import { findTreeDifference } from "../../verify/same-tree";
import type { FileContext } from "../common/context";

/** The most definitions that a macro in the text has. 0 if it uses none. */
export function countDefinitions(text: string, macros: Macros): number {
  if (macros.size === 0) return 0;
  return (text.match(/\w+/g) ?? []).reduce((most, word) => Math.max(most, macros.get(word)?.length ?? 0), 0);
}

/**
 * Whether two texts mean the same once the file's own macros are expanded.
 *
 *     #define OVERLAP {-# OVERLAPPING #-}
 *     instance OVERLAP Eq a => C a    →    instance (OVERLAP Eq a) => C a    no
 */
export function expandsAlike(context: FileContext, macros: Macros, before: string, after: string): boolean {
  for (let definition = countDefinitions(before, macros) - 1; definition >= 0; definition--) {
    const parse = (text: string) => attempt(() => parseTree(context, expandMacros(text, macros, definition)));
    const input = parse(before);
    if (input instanceof SourceError) continue;
    const output = parse(after);
    if (output instanceof SourceError || findTreeDifference(input, output) !== null) return false;
  }
  return true;
}
