import type { TSESTree } from "@typescript-eslint/utils";
import type { Library } from "../libraries/library.js";
import { bundled } from "../libraries/rows/bundled.js";
import type { Source } from "../source.js";
import { absentLiteralOf } from "../syntax/bindings.js";
import { enclosingFunction } from "../syntax/functions.js";
import { typeOf, unionMembersOf } from "../types/absence.js";
import { isTypeChecked } from "../types/checked-javascript.js";
import { doubt } from "./gate.js";
import {
  expectedTypeOf,
  feedsInference,
  isExpected,
  isReturned,
  takesExpectedType,
  outermostTernaryOf,
  writtenTypeFor,
} from "./inference.js";
import { hasLiteralType, alternativesOf } from "./widening.js";

/** A file, and the library that a chain in it is written for. */
export interface ChainContext {
  readonly source: Source;
  readonly library: Library;
}

function isEmptyArray(node: TSESTree.Node): boolean {
  return node.type === "ArrayExpression" && node.elements.length === 0;
}

/**
 * Whether `node`, the other branch, adds no object type. For `test ? { a: 1 } : { b: 2 }` the
 * compiler gives each object the other's keys as optional, and for two callbacks it does not.
 */
function needsNoReconciling(source: Source, node: TSESTree.Node | undefined): boolean {
  if (!node || node.type === "Literal" || isEmptyArray(node) || absentLiteralOf(source, node))
    return true;
  const { types } = source;
  const type = types && typeOf(types, node);
  if (!type) return false;
  const { Object, Intersection } = types.ts.TypeFlags;
  return unionMembersOf(types, type).every(({ flags }) => !(flags & (Object | Intersection)));
}

/**
 * Whether the type that is expected of a result will be expected of it inside the chain too. The
 * bundled runtime's signatures are written to pass it on; other libraries' may not.
 */
export function passesExpectedType(
  { source, library }: ChainContext,
  result: TSESTree.Node,
): boolean {
  return library === bundled && isExpected(source, result) && !feedsInference(source, result);
}

/** Whether a template may have to be more than a `string`, such as `${number}px`. No callback keeps that. */
function mayNeedTemplateType(source: Source, result: TSESTree.Node): boolean {
  const templates = alternativesOf(result).filter(
    (it) => it.type === "TemplateLiteral" && it.expressions.length > 0,
  );
  if (source.types) return templates.some((it) => takesExpectedType(source, it));
  const written = writtenTypeFor(result);
  const members = written?.type === "TSUnionType" ? written.types : [written];
  const takesString = members.some((it) => it?.type === "TSStringKeyword");
  return templates.length > 0 && !takesString && !isTypedFreely(source, result);
}

/** Doubts that `result`, passed through a chain, gets the type that it had beside `other`. */
export function requireSameInference(
  context: ChainContext,
  result: TSESTree.Node,
  other: TSESTree.Node | undefined,
): void {
  const { source } = context;
  if (!isTypeChecked(source)) return;
  if (mayNeedTemplateType(source, result)) return doubt("inference");
  if (!takesExpectedType(source, result)) return;
  const keepsType = isExpected(source, result)
    ? passesExpectedType(context, result) || keepsTypeInCallback(source, result, other)
    : needsNoReconciling(source, other);
  if (!keepsType) doubt("inference");
}

/** Whether the fallback is a `[]` to which the runtime's `orElse` gives the array type of `held`. */
export function takesHeldType(
  { source, library }: ChainContext,
  fallback: TSESTree.Node,
  held: TSESTree.Node,
): boolean {
  // A variable that is given a bare `[]` may go on to take its type from what is pushed.
  const isResult = /^(ConditionalExpression|ReturnStatement)$/.test(fallback.parent?.type ?? "");
  if (!isEmptyArray(fallback) || !isResult || library !== bundled || isExpected(source, fallback))
    return false;
  const { types } = source;
  const type = types && typeOf(types, held);
  return !type || Boolean(types?.checker.isArrayType(type));
}

/** Whether the place where a result goes is sure to have no say in its type. */
export function isTypedFreely(source: Source, result: TSESTree.Node): boolean {
  if (source.types) return expectedTypeOf(source.types, result) === undefined;
  if (writtenTypeFor(result)) return false;
  const whole = outermostTernaryOf(result);
  const owner = isReturned(whole) ? enclosingFunction(whole) : undefined;
  if (owner) return owner.type === "FunctionDeclaration" || isTypedFreely(source, owner);
  // A child of an element, unlike an attribute, can be anything.
  if (whole.parent?.type === "JSXExpressionContainer")
    return whole.parent.parent.type !== "JSXAttribute";
  return /^((Binary|Member)Expression|ExpressionStatement|MethodDefinition|VariableDeclarator)$/.test(
    whole.parent?.type ?? "",
  );
}

/** An object literal that has the same type whatever is expected of it: `{ id, name: a.b }`. */
function typesItself(source: Source, node: TSESTree.Node): boolean {
  const isSettled = (value: TSESTree.Node): boolean =>
    typesItself(source, value) ||
    !(takesExpectedType(source, value) || hasLiteralType(source, value));
  return (
    node.type === "ObjectExpression" &&
    node.properties.every((it) => it.type === "SpreadElement" || isSettled(it.value))
  );
}

/** Whether `result` keeps its type in a callback of which nothing is expected, as that of `map`. */
export function keepsTypeInCallback(
  source: Source,
  result: TSESTree.Node,
  other?: TSESTree.Node,
): boolean {
  if (!isTypeChecked(source) || absentLiteralOf(source, result)) return true;
  if (!takesExpectedType(source, result))
    return !hasLiteralType(source, result) && !mayNeedTemplateType(source, result);
  return (
    (typesItself(source, result) || isTypedFreely(source, result)) &&
    needsNoReconciling(source, other)
  );
}
