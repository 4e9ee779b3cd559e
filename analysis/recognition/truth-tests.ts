import type { TSESTree } from "@typescript-eslint/utils";
import type { Library } from "../libraries/library.js";
import { TAKE_PREDICATE } from "../syntax/array-methods.js";
import { isGlobal } from "../syntax/bindings.js";
import { methodCallOf } from "../syntax/expressions.js";
import { isFunction, returnedBy } from "../syntax/functions.js";
import type { LintedFile } from "./linted-file.js";
import { argumentOf, operationOf } from "./operations.js";
import { isPlainValue, mayGiveOption } from "./may-be-option.js";
import { nullAwareShapeOf, shapeOf } from "./shapes.js";
import { optionOrResultOf } from "./sure-options.js";

/** The callback of `filter`, `some` and the like, on an array or an Option. */
function predicateOf(file: LintedFile, call: TSESTree.CallExpression): TSESTree.Node | undefined {
  const method = methodCallOf(call);
  if (!method || !TAKE_PREDICATE.has(method.name)) return undefined;
  const operation = operationOf(file, call);
  if (operation) return argumentOf(operation, "onPresent");
  return shapeOf(file, method.receiver).collection ? call.arguments[0] : undefined;
}

/** What a call takes for true or false: `Boolean`'s argument, or a predicate's results. */
export function testedByCall(file: LintedFile, call: TSESTree.CallExpression): TSESTree.Node[] {
  const [first] = call.arguments;
  if (first && isGlobal(file, call.callee, "Boolean")) return [first];
  const hasResultToCheck = (it: TSESTree.Node): boolean => isFunction(it) && !isPlainValue(it.body);
  const predicate = call.arguments.some(hasResultToCheck) ? predicateOf(file, call) : undefined;
  const isPlain = predicate && isFunction(predicate) && !predicate.async && !predicate.generator;
  return isPlain ? returnedBy(predicate).filter((it) => it !== null) : [];
}

/** The library of the Options in an array that is put through `filter(Boolean)` or the like. */
export function optionsSiftedBy(
  file: LintedFile,
  call: TSESTree.CallExpression,
): Library | undefined {
  const [first] = call.arguments;
  const method =
    first && isGlobal(file, first, "Boolean") && predicateOf(file, call)
      ? methodCallOf(call)
      : undefined;
  const element = method && shapeOf(file, method.receiver).content();
  return element?.absence === "never" ? optionOrResultOf(file, element) : undefined;
}

/** A predicate that is passed by name, as in `texts.filter(parse)`, and returns an Option. */
export function namedPredicateOf(
  file: LintedFile,
  call: TSESTree.CallExpression,
): { predicate: TSESTree.Node; library: Library } | undefined {
  const [first] = call.arguments;
  if (!first || isPlainValue(first) || !TAKE_PREDICATE.has(methodCallOf(call)?.name ?? ""))
    return undefined;
  if (!mayGiveOption(file, first) || predicateOf(file, call) !== first) return undefined;
  const result = nullAwareShapeOf(file, first).returned();
  const library = result.absence === "never" ? optionOrResultOf(file, result) : undefined;
  return library && { predicate: first, library };
}

/** The operands that give an expression its value: `b` and `c` in `a ? b : c`, and `b` in `a && b`. */
export function outcomesOf(node: TSESTree.Node): TSESTree.Node[] {
  if (node.type === "LogicalExpression") return outcomesOf(node.right);
  if (node.type === "SequenceExpression") return node.expressions.slice(-1).flatMap(outcomesOf);
  return node.type === "ConditionalExpression"
    ? [node.consequent, node.alternate].flatMap(outcomesOf)
    : [node];
}

/** Whether only the truthiness of an expression matters, and not its value. */
export function isCondition(node: TSESTree.Node): boolean {
  const { parent } = node;
  if (parent?.type === "LogicalExpression") return isCondition(parent);
  if (parent?.type === "UnaryExpression") return parent.operator === "!";
  return parent !== undefined && "test" in parent && parent.test === node;
}
