import type { TSESTree } from "@typescript-eslint/utils";
import type * as ts from "typescript";
import type { LintedFile } from "../../analysis/recognition/linted-file.js";
import type { Operation } from "../../analysis/recognition/operations.js";
import {
  expectedTypeOf,
  isReturned,
  takesExpectedType,
  wholeOf,
} from "../../analysis/safety/inference.js";
import { hasTypeSyntax } from "../../analysis/safety/narrowing.js";
import { hasLiteralType } from "../../analysis/safety/widening.js";
import { absentLiteralOf } from "../../analysis/syntax/bindings.js";
import { enclosingFunction } from "../../analysis/syntax/functions.js";
import { typeOf, unionMembersOf } from "../../analysis/types/absence.js";

export function isTypeScript(file: LintedFile): boolean {
  return /\.[cm]?tsx?$/.test(file.path) || hasTypeSyntax(file);
}

/** Whether a compiler checks the file, so that a fix must keep its types. */
export function isTypeChecked(file: LintedFile): boolean {
  return file.types !== undefined || isTypeScript(file);
}

export function hasTypeArguments({ node }: Operation): boolean {
  return "typeArguments" in node && Boolean(node.typeArguments);
}

/** Whether each type is assignable to the other. False where either is unknown. */
export function areAlike(
  { types }: LintedFile,
  one: ts.Type | undefined,
  other: ts.Type | undefined,
): boolean {
  if (!types || !one || !other) return false;
  const { checker } = types;
  return checker.isTypeAssignableTo(one, other) && checker.isTypeAssignableTo(other, one);
}

export function isEmptyCollection(node: TSESTree.Node): boolean {
  if (node.type === "ArrayExpression") return node.elements.length === 0;
  return node.type === "ObjectExpression" && node.properties.length === 0;
}

/** Whether a result is returned, or initialises a variable, under a written type. */
export function goesToWrittenType(result: TSESTree.Node): boolean {
  const whole = wholeOf(result);
  if (isReturned(whole)) return Boolean(enclosingFunction(whole)?.returnType);
  return whole.parent?.type === "VariableDeclarator" && Boolean(whole.parent.id.typeAnnotation);
}

/** Whether the place where a result goes is sure to have no say in its type. */
export function isTypedFreely(file: LintedFile, result: TSESTree.Node): boolean {
  if (file.types) return expectedTypeOf(file.types, result) === undefined;
  if (goesToWrittenType(result)) return false;
  const whole = wholeOf(result);
  const owner = isReturned(whole) ? enclosingFunction(whole) : undefined;
  if (owner) return owner.type === "FunctionDeclaration" || isTypedFreely(file, owner);
  return /^(MemberExpression|MethodDefinition|VariableDeclarator)$/.test(whole.parent?.type ?? "");
}

/** An object literal that has the same type whatever is expected of it: `{ id, name: a.b }`. */
function typesItself(file: LintedFile, node: TSESTree.Node): boolean {
  const isSettled = (value: TSESTree.Node): boolean =>
    typesItself(file, value) || !(takesExpectedType(file, value) || hasLiteralType(file, value));
  return (
    node.type === "ObjectExpression" &&
    node.properties.every((it) => it.type === "SpreadElement" || isSettled(it.value))
  );
}

/** The compiler reconciles the object types of two branches, but not those of two callbacks. */
function needsNoReconciling({ types }: LintedFile, other: TSESTree.Node): boolean {
  const isEmptyArray = other.type === "ArrayExpression" && isEmptyCollection(other);
  if (isEmptyArray || other.type === "Literal") return true;
  const type = types && typeOf(types, other);
  if (!type) return other.type === "Identifier" && other.name === "undefined";
  const { Object, Intersection } = types.ts.TypeFlags;
  return unionMembersOf(types, type).every(({ flags }) => !(flags & (Object | Intersection)));
}

/** Whether a literal's widened type adds nothing to the type of `other`. */
function isAbsorbedBy(
  { types }: LintedFile,
  literal: TSESTree.Node,
  other: TSESTree.Node,
): boolean {
  // Unions of literals are made of strings, so the codemod draws the same line.
  if (!types) return literal.type === "Literal" && typeof literal.value !== "string";
  const [type, wider] = [typeOf(types, literal), typeOf(types, other)];
  if (!type || !wider) return false;
  return types.checker.isTypeAssignableTo(types.checker.getBaseTypeOfLiteralType(type), wider);
}

/** Whether `result` has the same type from a callback as it had beside the `other` branch. */
export function keepsTypeInCallback(
  file: LintedFile,
  result: TSESTree.Node,
  other?: TSESTree.Node,
): boolean {
  if (!isTypeChecked(file) || absentLiteralOf(file, result)) return true;
  if (takesExpectedType(file, result)) {
    const isSettled = typesItself(file, result) || isTypedFreely(file, result);
    return isSettled && (!other || needsNoReconciling(file, other));
  }
  if (!hasLiteralType(file, result)) return true;
  return other !== undefined && isAbsorbedBy(file, result, other);
}
