import type { TSESTree } from "@typescript-eslint/utils";
import { staticNameOf } from "../../../analysis/syntax/expressions.js";
import { enclosingFunction, type FunctionNode } from "../../../analysis/syntax/functions.js";
import { namesVariable } from "../../../analysis/syntax/mentions.js";
import { covers, type Range } from "../../../analysis/syntax/ranges.js";
import { descendantsOf } from "../../../analysis/syntax/walk.js";
import type { Context } from "../context.js";
import { refuse } from "../reasons.js";

/** Tells the expressions that name a function and take their type from it. */
function selfTestOf({ id, parent }: FunctionNode): (node: TSESTree.Node) => boolean {
  const holder = parent.type === "VariableDeclarator" ? parent.id : undefined;
  const variable = holder?.type === "Identifier" && !holder.typeAnnotation ? holder : undefined;
  const key = "key" in parent && "name" in parent.key ? parent.key.name : undefined;
  return (node) =>
    node.type === "MemberExpression"
      ? key !== undefined && staticNameOf(node)?.replace(/^#/, "") === key
      : node.type === "Identifier" &&
        (node.name === id?.name || node.name === variable?.name) &&
        namesVariable(node);
}

/**
 * Refuses a chain that uses the function whose return type it may decide. To infer that type, the
 * compiler passes over tests, assignments and a bare `return self(...)`, but not over a chain.
 */
export function requireNoCircularReturn(
  { isChecked }: Context,
  site: TSESTree.Node,
  range: Range,
): void {
  const owner = isChecked ? enclosingFunction(site) : undefined;
  if (!owner || owner.returnType) return;
  const isSelf = selfTestOf(owner);
  const overlaps = ({ range: [start, end] }: TSESTree.Node): boolean =>
    start < range[1] && range[0] < end;
  for (const node of descendantsOf(site.parent ?? site, overlaps)) {
    if (covers(range, node.range) && isSelf(node)) refuse("inference");
  }
}
