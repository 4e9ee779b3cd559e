import type { TSESTree } from "@typescript-eslint/utils";
import { isFunction } from "./functions.js";
import { descendantsOf } from "./walk.js";

function holdsBreak(statement: TSESTree.Node): boolean {
  for (const node of descendantsOf(statement, (inner) => !isFunction(inner))) {
    if (node.type === "BreakStatement") return true;
  }
  return false;
}

/** Whether control may run off the end of a statement. True where that is not plain to see. */
export function mayComplete(statement: TSESTree.Node | null | undefined): boolean {
  switch (statement?.type) {
    case "ReturnStatement":
    case "ThrowStatement":
      return false;
    case "BlockStatement":
      return statement.body.every(mayComplete);
    case "IfStatement":
      return mayComplete(statement.consequent) || mayComplete(statement.alternate);
    case "TryStatement": {
      const { block, handler, finalizer } = statement;
      const mayReachEnd = mayComplete(block) || (handler !== null && mayComplete(handler.body));
      return mayReachEnd && mayComplete(finalizer);
    }
    case "SwitchStatement":
      return (
        statement.cases.every(({ test }) => test) ||
        (statement.cases.at(-1)?.consequent.every(mayComplete) ?? true) ||
        holdsBreak(statement)
      );
    default:
      return true;
  }
}
