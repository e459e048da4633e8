// The commands of arrow notation are read as expressions, and checked once their `proc` is complete.
import { refuse } from "../errors";
import type { FlatTree } from "../flat-tree";
import type { Clause, Expression, Statement } from "../tree";

/** Notes something that is valid only as a command. */
export function expectCommand(tree: FlatTree, command: Expression): Expression {
  tree.looseCommands.add(command);
  return command;
}

export function checkNoLooseCommands({ looseCommands }: FlatTree): void {
  for (const command of looseCommands) refuse(command, "an arrow command stands where an expression is expected");
}

export function checkCommand(tree: FlatTree, command: Statement): void {
  tree.looseCommands.delete(command);
  for (const inner of subcommands(command)) checkCommand(tree, inner);
}

const bodies = (clauses: readonly Clause[]): Expression[] =>
  clauses.flatMap(({ sides }) => sides.map(({ body }) => body));

function subcommands(command: Statement): readonly Statement[] {
  switch (command.kind) {
    case "arrowTail":
    case "letStatement":
      return [];
    case "banana":
      return command.commands;
    case "parens":
      return [command.inner];
    case "chain":
      return command.operands;
    case "application":
      return [command.head];
    case "lambda":
      return bodies([command.clause]);
    case "case":
    case "lambdaCase":
      return bodies(command.alternatives);
    case "if":
      return [command.whenTrue, command.whenFalse];
    case "let":
      return [command.body];
    case "do":
    case "rec":
      return command.block.items;
    case "bind":
      return [command.expression];
    default:
      return refuse(command, "expected an arrow command such as `f -< x`");
  }
}
