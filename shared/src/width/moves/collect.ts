import { regroup } from "../../fixity/regroup";
import type { Writer } from "../../print/writer/writer";
import type { Chain, Span } from "../../syntax/tree";
import { type Node, walk } from "../../syntax/walk";
import { type Excerpt, overlapsAny } from "../excerpt";
import { declarationMoves, type DeclarationNode } from "./declarations";
import { expressionMoves, type ExpressionNode } from "./expressions";
import type { Move } from "./move";
import { typeMoves, type TypeNode } from "./types";

/** A move, and how far the construct that it breaks reaches. */
export interface PlacedMove extends Move {
  readonly reach: number;
}

/** The moves of the constructs on some lines, best first: outer before inner, and so loose operators before tight. */
export function collectMoves(w: Writer, excerpt: Excerpt, lines: readonly Span[]): PlacedMove[] {
  const moves: PlacedMove[] = [];
  const visit = (node: Node): boolean => {
    if (node.kind === "name" || !overlapsAny(lines, node)) return false;
    if (node.kind === "chain") {
      walk(regroup(node as Chain<Span>, w.settings.fixityOf), visit);
      return false;
    }
    const found =
      expressionMoves(w, node as ExpressionNode) ??
      typeMoves(node as TypeNode) ??
      declarationMoves(node as DeclarationNode);
    for (const { gaps, onlyIfEnough } of found ?? []) {
      if (gaps.length > 0) moves.push({ gaps, onlyIfEnough, reach: node.end });
    }
    return true;
  };
  walk(excerpt, visit);
  return moves;
}
