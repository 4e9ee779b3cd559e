import type { TSESTree } from "@typescript-eslint/utils";
import type { LintedFile } from "../recognition/linted-file.js";
import { trustedAbsenceOf } from "../recognition/shapes.js";
import { isAccessor } from "../rewrite/proof/accessors.js";
import { isInert, isInitializedAt } from "../safety/inert.js";
import { variableOf } from "../syntax/bindings.js";
import { unwrap } from "../syntax/expressions.js";
import { descendantsOf } from "../syntax/walk.js";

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

/** Whether it makes no difference if an expression is evaluated in its place, or not at all. */
export function isHarmless(file: LintedFile, expression: TSESTree.Node): boolean {
  const node = unwrap(expression);
  if (isInert(file, node)) return true;
  if (node.type !== "MemberExpression") return isBound(file, node);
  const { object, optional, computed } = node;
  const cannotThrow =
    optional || object.type === "ThisExpression" || trustedAbsenceOf(file, object) === "never";
  return cannotThrow && !computed && isHarmless(file, object) && !isAccessor(file, node, "get");
}
