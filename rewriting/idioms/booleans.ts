import type { TSESTree } from "@typescript-eslint/utils";
import { testOf } from "../../analysis/recognition/idioms.js";
import type { LintedFile } from "../../analysis/recognition/linted-file.js";
import { shapeOf } from "../../analysis/recognition/shapes.js";
import { isBoolean } from "../../analysis/safety/inference.js";
import { functionInView } from "../../analysis/syntax/bindings.js";
import { soleExpressionOf } from "../../analysis/syntax/functions.js";
import { unionMembersOf } from "../../analysis/types/absence.js";

/** Whether an expression is sure to give true or false. */
export function givesBoolean(file: LintedFile, node: TSESTree.Node): boolean {
  if (node.type === "LogicalExpression" && !file.types) {
    return givesBoolean(file, node.left) && givesBoolean(file, node.right);
  }
  return isBoolean(file, node) || testOf(file, node) !== undefined;
}

/** Whether a callback gives true or false; "perhaps" where nothing shows what it gives. */
export function isPredicate(file: LintedFile, callback: TSESTree.Node): "yes" | "no" | "perhaps" {
  const fn = functionInView(file, callback);
  const result = fn && !fn.async && !fn.generator ? soleExpressionOf(fn) : undefined;
  if (result && givesBoolean(file, result)) return "yes";
  if (fn?.returnType?.typeAnnotation.type === "TSBooleanKeyword") return "yes";
  const { types } = file;
  const { type, absence } = shapeOf(file, callback).returned();
  if (!types || !type) return absence === "unknown" ? "perhaps" : "no";
  const members = unionMembersOf(types, type);
  if (!members.every(({ flags }) => flags & types.ts.TypeFlags.BooleanLike)) return "no";
  return absence === "never" ? "yes" : "perhaps";
}
