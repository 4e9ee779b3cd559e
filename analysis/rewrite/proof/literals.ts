import type { TSESTree } from "@typescript-eslint/utils";
import type * as ts from "typescript";
import type { Source, Types } from "../../source.js";
import { enclosingFunction } from "../../syntax/functions.js";
import { typeOf } from "../../types/absence.js";
import type { Context } from "../context.js";
import { refuse } from "../reasons.js";

import { expectedTypeOf, isExpected, isReturned, wholeOf } from "../../safety/inference.js";
import { isLiteralType, reliesOnWidening, widensLiterals } from "../../safety/widening.js";
import { passesExpectedType } from "./inference.js";

/** The type that later code sees for the whole that a result is part of. */
function destinationOf(types: Types, result: TSESTree.Node): ts.Type | undefined {
  const whole = wholeOf(result);
  const { checker } = types;
  if (whole.parent?.type === "VariableDeclarator") return typeOf(types, whole.parent.id);
  if (!isReturned(whole)) return undefined;
  const owner = enclosingFunction(whole);
  const declaration = owner && (types.nodeOf(owner.body)?.parent as ts.SignatureDeclaration);
  const returned = declaration && checker.getSignatureFromDeclaration(declaration)?.getReturnType();
  return returned && owner.async ? checker.getAwaitedType(returned) : returned;
}

/** The constant that the result initialises, if it has no annotation. */
function constantOf(result: TSESTree.Node): TSESTree.Node | undefined {
  const { parent } = wholeOf(result);
  const isConstant = parent?.type === "VariableDeclarator" && parent.parent.kind === "const";
  return isConstant && !parent.id.typeAnnotation ? parent.id : undefined;
}

function wouldWiden(source: Source, result: TSESTree.Node, other?: TSESTree.Node): boolean {
  const { types } = source;
  if (!types) {
    const isText = (node?: TSESTree.Node): boolean =>
      node?.type === "Literal" && typeof node.value === "string";
    const mayMatter = constantOf(result) ?? (isText(other) && isReturned(wholeOf(result)));
    return isText(result) && (Boolean(mayMatter) || isExpected(source, result));
  }
  const type = typeOf(types, result);
  if (!type || !isLiteralType(types, type)) return false;
  const destination = expectedTypeOf(types, result) ?? destinationOf(types, result);
  const widened = types.checker.getBaseTypeOfLiteralType(type);
  return destination !== undefined && !types.checker.isTypeAssignableTo(widened, destination);
}

/** A literal that has passed through a chain no longer widens where its constant is copied. */
export function requireNoLaterWidening(
  { source, isChecked }: Context,
  result: TSESTree.Node,
): void {
  const constant = isChecked ? constantOf(result) : undefined;
  if (constant && widensLiterals(source, result) && wouldWiden(source, result)) refuse("inference");
}

/** Whether a literal that a callback returns needs `as const`. Refuses where that would not do. */
export function needsConstAssertion(
  context: Context,
  result: TSESTree.Node,
  other?: TSESTree.Node,
): boolean {
  const { source } = context;
  if (!context.isChecked || passesExpectedType(context, result)) return false;
  if (!wouldWiden(source, result, other)) return false;

  const { types } = source;
  const flags = (types && typeOf(types, result)?.flags) ?? 0;
  const isEnumMember =
    result.type === "MemberExpression" && types && flags & types.ts.TypeFlags.EnumLiteral;
  const unsigned =
    result.type === "UnaryExpression" && result.operator === "-" ? result.argument : result;
  const canAssert = context.isTypeScript && (unsigned.type === "Literal" || Boolean(isEnumMember));
  requireNoLaterWidening(context, result);
  return canAssert || refuse("inference");
}

/** Refuses if the type of a `let`, a property or a generic call rests on these literals widening. */
export function requireNoWidening(
  { source, isChecked }: Context,
  results: readonly (TSESTree.Node | undefined)[],
): void {
  const branches = results.filter((it) => it !== undefined);
  if (isChecked && branches[0] && reliesOnWidening(source, branches[0], branches))
    refuse("inference");
}
