import type { TSESTree } from "@typescript-eslint/utils";
import { withWrappers } from "./expressions.js";

/** Whether the expression is assigned to, updated or deleted, in a pattern or a loop head too. */
export function isWriteTarget(node: TSESTree.Node): boolean {
  const target = withWrappers(node);
  const { parent } = target;
  switch (parent?.type) {
    case "AssignmentExpression":
    case "AssignmentPattern":
    case "ForInStatement":
    case "ForOfStatement":
      return parent.left === target;
    case "ArrayPattern":
    case "RestElement":
    case "UpdateExpression":
      return true;
    case "Property":
      return parent.value === target && parent.parent.type === "ObjectPattern";
    case "UnaryExpression":
      return parent.operator === "delete";
    default:
      return false;
  }
}
