import type { TSESTree } from "@typescript-eslint/utils";
import {
  feedsInference,
  isExpected,
  takesExpectedType,
} from "../../../analysis/safety/inference.js";
import type { Source } from "../../../analysis/source.js";
import { absentLiteralOf } from "../../../analysis/syntax/bindings.js";
import { typeOf, unionMembersOf } from "../../../analysis/types/absence.js";
import type { Context } from "../context.js";
import { refuse } from "../reasons.js";
import { isBundled } from "../targets.js";

function isPrimitive(source: Source, node: TSESTree.Node | undefined): boolean {
  if (!node || node.type === "Literal" || absentLiteralOf(source, node)) return true;
  const { types } = source;
  const type = types && typeOf(types, node);
  if (!type) return false;
  const { Object, Intersection } = types.ts.TypeFlags;
  return unionMembersOf(types, type).every(({ flags }) => !(flags & (Object | Intersection)));
}

/** Whether the type that is expected of a result will be expected of it inside the chain too. */
export function passesExpectedType({ source, target }: Context, result: TSESTree.Node): boolean {
  return isBundled(target) && isExpected(source, result) && !feedsInference(source, result);
}

/** Refuses if `result`, passed through a chain, may not get the type that it had beside `other`. */
export function requireSameInference(
  context: Context,
  result: TSESTree.Node,
  other: TSESTree.Node | undefined,
): void {
  const { source } = context;
  if (!context.isChecked || !takesExpectedType(source, result)) return;
  // With nothing expected, the compiler reconciles two object types, as it does `T[]` and `[]`.
  const keepsType = isExpected(source, result)
    ? passesExpectedType(context, result)
    : isPrimitive(source, other);
  if (!keepsType) refuse("inference");
}

/** Whether the fallback is a `[]` to which the runtime's `orElse` gives the array type of `held`. */
export function takesHeldType(
  { source, target }: Context,
  fallback: TSESTree.Node,
  held: TSESTree.Node,
): boolean {
  const isEmpty = fallback.type === "ArrayExpression" && fallback.elements.length === 0;
  // A variable that is given a bare `[]` may go on to take its type from what is pushed.
  const isResult = /^(ConditionalExpression|ReturnStatement)$/.test(fallback.parent?.type ?? "");
  if (!isEmpty || !isResult || !isBundled(target) || isExpected(source, fallback)) return false;
  const { types } = source;
  const type = types && typeOf(types, held);
  return type !== undefined && Boolean(types?.checker.isArrayType(type));
}
