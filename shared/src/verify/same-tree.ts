import { canonicalImports } from "../imports/merge";
import { canonicalString } from "../syntax/string-escapes";
import { multilineStringLines } from "../syntax/string-literals";
import type { Context, Declaration, Doc, Module, StringLiteral } from "../syntax/tree";
import type { Node } from "../syntax/walk";

type Fields = Record<string, unknown>;
type Same = (left: unknown, right: unknown) => boolean;

/** Where in `before` the two modules first differ in meaning, or null if they do not. */
export function findTreeDifference(before: Module, after: Module): number | null {
  const comparison = new TreeComparison();
  return comparison.same(comparable(before), comparable(after)) ? null : (comparison.differenceAt ?? 0);
}

function comparable({ header, imports, declarations }: Module): Fields {
  const merged = canonicalImports(imports);
  return { header, imports: merged.map((item) => ({ ...item, qualified: item.qualified !== "no" })), declarations };
}

/** A pragma with several warnings is printed as several pragmas. */
function splitWarnings(declarations: readonly Declaration[]): Node[] {
  return declarations.flatMap((declaration): readonly Node[] =>
    declaration.kind === "warnings" ? declaration.items : [declaration],
  );
}

/** An empty context is as good as none, and a single constraint may gain or lose parentheses. */
function constraintsOf(context: Context | null): readonly unknown[] {
  let [only] = context?.constraints ?? [];
  if (!only || context?.constraints.length !== 1) return context?.constraints ?? [];
  while (only.kind === "parens") only = only.inner;
  return [only];
}

/** A doc may change between `--` and `{- -}`, which moves its margins and escapes. */
function docText(doc: Doc | null): string | undefined {
  return doc?.lines
    .map((line) => line.trim().replace(/^\\(?=\$)|(?<=\{)\\(?=-)|(?<=-)\\(?=\})/g, ""))
    .filter((line, index, lines) => line !== "" || lines[index - 1] !== "")
    .join("\n");
}

function stringValue({ text, multiline }: StringLiteral): string {
  return multiline ? multilineStringLines(text, "").join("\n") : canonicalString(text);
}

/** Compares every field of every node, so that a new one is covered without being named here. */
class TreeComparison {
  differenceAt: number | null = null;

  readonly same: Same = (left, right) => {
    if (left === right) return true;
    if (typeof left !== "object" || typeof right !== "object" || left === null || right === null) return false;
    if (Array.isArray(left)) return Array.isArray(right) && this.sameInOrder(left, right);
    if (this.sameNode(left as Fields, right as Fields)) return true;
    if ("start" in left) this.differenceAt ??= left.start as number;
    return false;
  };

  private sameInOrder(left: readonly unknown[], right: readonly unknown[]): boolean {
    for (let index = 0; index < left.length; index++) if (!this.same(left[index], right[index])) return false;
    return left.length === right.length;
  }

  private sameInAnyOrder(left: readonly unknown[], right: readonly unknown[]): boolean {
    const unmatched = [...right];
    for (const item of left) {
      const index = unmatched.findIndex((candidate) => this.same(item, candidate));
      this.differenceAt = null;
      if (index < 0) return false;
      unmatched.splice(index, 1);
    }
    return unmatched.length === 0;
  }

  private sameNode(left: Fields, right: Fields): boolean {
    // `*` may gain parentheses.
    if (left.kind === "star" && right.kind === "parens") return this.same(left, right.inner);
    if (left.kind !== right.kind) return false;
    if (left.kind === "string" && left.text !== right.text) {
      return stringValue(left as unknown as StringLiteral) === stringValue(right as unknown as StringLiteral);
    }
    for (const key in left) {
      if (key === "start" || key === "end") continue;
      const value = left[key];
      if (value !== right[key] && !this.sameField(left.kind, key, value, right[key])) return false;
    }
    return true;
  }

  /** The differences that formatting is allowed to make. */
  private sameField(kind: unknown, key: string, left: unknown, right: unknown): boolean {
    switch (key) {
      case "context":
        return this.sameInAnyOrder(constraintsOf(left as Context | null), constraintsOf(right as Context | null));
      case "deriving":
        return this.sameInAnyOrder(left as unknown[], right as unknown[]);
      case "parenthesised":
        return true;
      case "doc":
        if (kind === "doc" && (left as Doc).marker !== (right as Doc).marker) return false;
        return (
          this.same((left as Doc | null)?.lines, (right as Doc | null)?.lines) ||
          docText(left as Doc | null) === docText(right as Doc | null)
        );
      case "declarations":
        return this.same(splitWarnings(left as Declaration[]), splitWarnings(right as Declaration[]));
      case "terms":
        return this.same(left ?? [], right ?? []);
    }
    if (kind === "quote" && key === "body" && Array.isArray(left))
      return this.sameField(kind, "declarations", left, right);
    if (kind === "derivedClasses" && key === "items") return this.sameInAnyOrder(left as unknown[], right as unknown[]);
    if (kind === "rule" && key === "name") {
      return canonicalString((left as StringLiteral).text) === canonicalString((right as StringLiteral).text);
    }
    return (typeof left === "number" && key.endsWith("At")) || this.same(left, right);
  }
}
