import type { TSESTree } from "@typescript-eslint/utils";
import { isFunction } from "../../../analysis/syntax/functions.js";
import { isJump } from "../../../analysis/syntax/jumps.js";
import { isLoop, statementsOf } from "../../../analysis/syntax/statements.js";

/** Whether control never runs off the end of the statements. */
export function exits(statements: readonly TSESTree.Node[]): boolean {
  const last = statements.at(-1);
  if (last?.type === "BlockStatement") return exits(last.body);
  if (last?.type !== "IfStatement") return last !== undefined && isJump(last);
  return exits(statementsOf(last.consequent)) && exits(statementsOf(last.alternate));
}

/** The jump that running off the end of the statement amounts to, if any. */
export function jumpAfter(
  statement: TSESTree.Node,
): "ReturnStatement" | "ContinueStatement" | undefined {
  for (let node = statement; node.parent; node = node.parent) {
    const { parent } = node;
    if (isFunction(parent)) return "ReturnStatement";
    if (isLoop(parent)) return "ContinueStatement";
    const isLast = parent.type === "BlockStatement" && parent.body.at(-1) === node;
    if (!isLast && parent.type !== "IfStatement") return undefined;
  }
  return undefined;
}
