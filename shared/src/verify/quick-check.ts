import { type ParsedModule, parseModule, type Reader } from "../comments/parsed-module";
import { lex } from "../source/lexer";
import { abridge, placed } from "../source/lexer/abridge";
import { attempt, SourceError } from "../source/source-error";
import { findRespaced } from "./respaced";
import { findCommentDiscrepancy } from "./same-comments";
import { findTokenDiscrepancy } from "./same-tokens";
import { findTreeDifference } from "./same-tree";

/**
 * The safety check, without parsing again the declarations that were only respaced. Each of those is one long
 * variable to the parser, which thus still has to find it in its place among the others. False says nothing.
 */
export function passesQuickly(reader: Reader, input: ParsedModule, output: string): boolean {
  const passes = attempt(() => {
    const [before, after] = [placed(input.source.text, input.lexed), placed(output, lex(output, reader.extensions))];
    const respaced = findRespaced(input.module, before, after);
    const ranges = respaced.map((one) => one.after);
    const abridged = parseModule(reader, output, abridge(after, ranges));

    let next = 0;
    const declarations = abridged.module.declarations.map((declaration) => {
      const one = respaced[next];
      if (!one || declaration.kind !== "topSplice" || declaration.start !== after.tokens.starts[one.after.from])
        return declaration;
      if (declaration.end !== after.tokens.ends[one.after.to - 1]) return declaration;
      next++;
      return one.declaration;
    });
    const reparsed = { ...abridged, lexed: after, module: { ...abridged.module, declarations } };
    return (
      next === respaced.length &&
      findTreeDifference(input.module, reparsed.module) === null &&
      findTokenDiscrepancy(input, reparsed, respaced) === null &&
      findCommentDiscrepancy(input, reparsed) === null
    );
  });
  return !(passes instanceof SourceError) && passes;
}
