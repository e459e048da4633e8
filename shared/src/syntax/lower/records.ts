import { Token } from "../../source/lexer";
import { refuse } from "../errors";
import { Rule } from "../rules";
import type { RecordField, RecordOf, Span } from "../tree";
import type { Cursor } from "./cursor";
import { fieldName } from "./expression-atoms";
import { variable } from "./names";

/** The braces after `head`, in an expression or a pattern. */
export function record<Head extends Span, Value>(
  cursor: Cursor,
  head: Head,
  read: (term: Cursor) => Value,
  isUpdate: boolean,
): RecordOf<Head, Value> {
  cursor.require("TraditionalRecordSyntax", "a record in braces");
  const inside = cursor.enter();
  const fields: RecordField<Value>[] = [];
  inside.skip();
  while (inside.at(Rule.Term)) {
    const { start } = inside;
    const label = inside.enter();
    const first = variable(label);
    if (isUpdate && first.qualifier !== "" && cursor.tree.extensions.has("OverloadedRecordUpdate")) {
      refuse(first, "with OverloadedRecordUpdate, a field in an update has no qualifier");
    }
    const path = [first];
    while (isUpdate && label.at(Token.TightDot)) {
      label.require("OverloadedRecordUpdate", "a dotted field in an update");
      label.skip();
      path.push(fieldName(label));
    }
    label.finish();
    const value = inside.accept(Token.Equals) ? inside.term(read) : null;
    fields.push({ kind: "recordField", start, end: inside.end, path, value });
    inside.accept(Token.Comma);
  }
  const dots = inside.accept(Token.DotDot);
  inside.expect(Token.CloseBrace, "`}`");
  return { kind: "record", start: head.start, end: cursor.end, head, fields, dots };
}
