import type { TSESTree } from "@typescript-eslint/utils";
import type { LintedFile } from "../recognition/linted-file.js";
import { trustedAbsenceOf } from "../recognition/shapes.js";
import { isAccessor } from "../types/accessors.js";
import { isInert, isInitializedAt } from "./inert.js";
import { isGlobal, variableOf } from "../syntax/bindings.js";
import { unwrap } from "../syntax/expressions.js";
import { descendantsOf } from "../syntax/walk.js";
import { typeOf, unionMembersOf } from "../types/absence.js";

export function readsThroughGetter(file: LintedFile, node: TSESTree.Node): boolean {
  return [...descendantsOf(node)].some(
    (it) => it.type === "MemberExpression" && isAccessor(file, it, "get"),
  );
}

function isBound(file: LintedFile, name: TSESTree.Node): boolean {
  const variable = variableOf(file, name);
  const definition = variable?.defs[0];
  if (!variable || !definition) return false;
  const isTopLevel = variable.scope.block === file.ast;
  const standsAbove = isTopLevel && definition.node.range[1] <= name.range[0];
  return standsAbove || isInitializedAt(variable, name);
}

/** Operators run no code on these. A bigint is left out, as it throws when divided by zero. */
function isPlainPrimitive({ types }: LintedFile, node: TSESTree.Node): boolean {
  const type = types && typeOf(types, node);
  if (!type) return false;
  const { BooleanLike, NumberLike, StringLike } = types.ts.TypeFlags;
  const plain = BooleanLike | NumberLike | StringLike;
  return unionMembersOf(types, type).every(({ flags }) => flags & plain);
}

function isHarmlessRead(file: LintedFile, node: TSESTree.MemberExpression): boolean {
  const { object, optional, computed } = node;
  const cannotThrow =
    optional || object.type === "ThisExpression" || trustedAbsenceOf(file, object) === "never";
  return cannotThrow && !computed && isHarmless(file, object) && !isAccessor(file, node, "get");
}

/**
 * Whether an expression has no effect and cannot throw, so that it may be skipped or evaluated
 * needlessly. Unlike an inert one, it may read a variable that changes, and so cannot move.
 */
export function isHarmless(file: LintedFile, expression: TSESTree.Node): boolean {
  const node = unwrap(expression);
  if (isInert(file, node)) return true;
  const isOperand = (it: TSESTree.Node): boolean =>
    isHarmless(file, it) && isPlainPrimitive(file, it);
  switch (node.type) {
    case "BinaryExpression":
      return [node.left, node.right].every(isOperand);
    case "TemplateLiteral":
      return node.expressions.every(isOperand);
    case "MemberExpression":
      return isHarmlessRead(file, node);
    case "NewExpression":
      return (
        node.arguments.length === 0 && ["Map", "Set"].some((it) => isGlobal(file, node.callee, it))
      );
    default:
      return isBound(file, node);
  }
}
