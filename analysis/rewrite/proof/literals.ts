import type { TSESTree } from "@typescript-eslint/utils";
import type * as ts from "typescript";
import type { Source, Types } from "../../source.js";
import { variableOf } from "../../syntax/bindings.js";
import { enclosingFunction } from "../../syntax/functions.js";
import { typeOf } from "../../types/absence.js";
import type { Context } from "../context.js";
import { refuse } from "../reasons.js";

import {
  expectedTypeOf,
  isExpected,
  isGenericCall,
  isReturned,
  passesExpectedType,
  wholeOf,
} from "./inference.js";

// `test ? count : "none"` has the type `number | "none"`, but `() => "none"` returns a `string`.

function isLiteralType({ ts }: Types, type: ts.Type): boolean {
  return !type.isUnion() && (type.flags & ts.TypeFlags.Literal) !== 0;
}

/** Whether the result has a literal type, which `map` would widen. */
export function hasLiteralType({ types }: Source, result: TSESTree.Node): boolean {
  const type = types && typeOf(types, result);
  return type ? isLiteralType(types, type) : result.type === "Literal";
}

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

/** Whether a use of the constant widens its literal, as `let copy = constant` does. */
function isWidenedLater(source: Source, constant: TSESTree.Node): boolean {
  return (variableOf(source, constant)?.references ?? []).some(({ identifier, init }) => {
    const { parent } = wholeOf(identifier);
    if (parent?.type === "CallExpression") return isGenericCall(source, parent);
    if (parent?.type === "VariableDeclarator" && parent.id.typeAnnotation) return false;
    return (
      !init &&
      /^(VariableDeclarator|Property\w*|ArrayExpression|AssignmentPattern)$/.test(
        parent?.type ?? "",
      )
    );
  });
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
  if (constant && isWidenedLater(source, constant) && wouldWiden(source, result))
    refuse("inference");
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
