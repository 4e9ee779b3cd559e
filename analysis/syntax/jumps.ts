import type { TSESTree } from "@typescript-eslint/utils";
import { memoize } from "../memoize.js";

export function isJump(node: TSESTree.Node): boolean {
  return /^(Return|Throw|Break|Continue)Statement$/.test(node.type);
}

/** Whether a jump stands anywhere in the blocks and `if`s of a statement. */
export const holdsJump: (statement: TSESTree.Node) => boolean = memoize(
  (statement: TSESTree.Node) => {
    if (statement.type === "BlockStatement") return statement.body.some(holdsJump);
    if (statement.type !== "IfStatement") return isJump(statement);
    return (
      holdsJump(statement.consequent) ||
      (statement.alternate !== null && holdsJump(statement.alternate))
    );
  },
);
