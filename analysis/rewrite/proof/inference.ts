import type { TSESTree } from "@typescript-eslint/utils";
import { feedsInference, isExpected, takesExpectedType } from "../../safety/inference.js";
import type { Source } from "../../source.js";
import { absentLiteralOf } from "../../syntax/bindings.js";
import { enclosingFunction, type FunctionNode } from "../../syntax/functions.js";
import { covers, type Range } from "../../syntax/ranges.js";
import { descendantsOf } from "../../syntax/walk.js";
import { typeOf, unionMembersOf } from "../../types/absence.js";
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

/** The names by which a function can call itself, where they take their type from it. */
function ownNamesOf({ id, parent }: FunctionNode): string[] {
  const holder = parent.type === "VariableDeclarator" ? parent.id : "key" in parent && parent.key;
  return [id, holder].flatMap((name) =>
    name && "name" in name && !("typeAnnotation" in name && name.typeAnnotation) ? name.name : [],
  );
}

/**
 * Refuses to return a chain that calls the function whose return type it decides. The compiler
 * passes over a test and a bare `return self(...)` when it infers that type, but not over a chain.
 */
export function requireNoCircularReturn(
  { isChecked }: Context,
  site: TSESTree.Node,
  range: Range,
): void {
  const owner = isChecked ? enclosingFunction(site) : undefined;
  if (!owner || owner.returnType) return;
  const names = ownNamesOf(owner);
  const overlaps = ({ range: [start, end] }: TSESTree.Node): boolean =>
    start < range[1] && range[0] < end;
  for (const node of descendantsOf(site.parent ?? site, overlaps)) {
    const isCalled =
      node.parent?.type === "CallExpression" &&
      node.parent.callee === node &&
      covers(range, node.range);
    const name =
      node.type === "MemberExpression" && node.object.type === "ThisExpression"
        ? node.property
        : node;
    if (isCalled && "name" in name && names.some((own) => own === name.name)) refuse("inference");
  }
}
