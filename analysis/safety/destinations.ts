import type { TSESTree } from "@typescript-eslint/utils";
import type * as ts from "typescript";
import type { Source, Types } from "../source.js";
import { isConstAssertion } from "../syntax/expressions.js";
import { enclosingFunction } from "../syntax/functions.js";
import { signatureOfFunction, typeOf } from "../types/absence.js";
import { expectedTypeOf, feedsInference, isReturned, outermostTernaryOf } from "./inference.js";
import { widensLiterals } from "./widening.js";

// Where a result goes decides whether it matters that `"a"` has become `string`.

const PASSES_TYPE_ON = /^(Logical|Await|Sequence|TSNonNull|TSSatisfies)Expression$/;
const HOLDS_PARTS = /^(ArrayExpression|ObjectExpression|Property|SpreadElement|TemplateLiteral)$/;

/**
 * The outermost expression that may give the result as its own value: for the `1` in `await (a ??
 * (b ? 1 : 2))`, the `await`.
 */
export function carrierOf(result: TSESTree.Node): TSESTree.Node {
  const whole = outermostTernaryOf(result);
  return whole.parent && PASSES_TYPE_ON.test(whole.parent.type) ? carrierOf(whole.parent) : whole;
}

/** Whether the result is part of an object, an array or a template under `as const`. */
export function isUnderConstAssertion(result: TSESTree.Node): boolean {
  const { parent } = carrierOf(result);
  if (!parent) return false;
  return (
    isConstAssertion(parent) || (HOLDS_PARTS.test(parent.type) && isUnderConstAssertion(parent))
  );
}

/** The type of the variable that a value initialises, or of the function that returns it. */
function declaredTypeFor(types: Types, value: TSESTree.Node): ts.Type | undefined {
  const { checker } = types;
  if (value.parent?.type === "VariableDeclarator") return typeOf(types, value.parent.id);
  if (!isReturned(value)) return undefined;
  const owner = enclosingFunction(value);
  const returned = owner && signatureOfFunction(types, owner)?.getReturnType();
  return returned && owner.async ? checker.getAwaitedType(returned) : returned;
}

/**
 * Whether it makes no difference here if `"a"` becomes `string`. It does in `kind === value`, which
 * narrows `kind`, and it does not in `throw value`.
 */
function ignoresLiterals(source: Source, types: Types, value: TSESTree.Node): boolean {
  const { parent } = value;
  switch (parent?.type) {
    case "ExpressionStatement":
    case "IfStatement":
    case "JSXExpressionContainer":
    case "ThrowStatement":
    case "UnaryExpression":
      return true;
    case "AssignmentExpression":
      return !/^(&&|\|\||\?\?)=$/.test(parent.operator);
    case "BinaryExpression":
      // These narrow their other operand.
      return !/^([=!]==?|in)$/.test(parent.operator);
    case "MemberExpression":
      return parent.object === value;
    case "TemplateLiteral": {
      const expected = expectedTypeOf(types, parent);
      const { checker } = types;
      const isKey = parent.parent.type === "MemberExpression" && parent.parent.property === parent;
      return !isKey && (!expected || checker.isTypeAssignableTo(checker.getStringType(), expected));
    }
    case "CallExpression":
    case "NewExpression":
      return !feedsInference(source, value) || widensLiterals(source, value);
    default:
      return widensLiterals(source, value);
  }
}

/**
 * Whether the code still compiles if the result has the `widened` type, such as `string` for `"a"`.
 */
export function acceptsWidened(
  source: Source,
  types: Types,
  result: TSESTree.Node,
  widened: ts.Type,
): boolean {
  if (isUnderConstAssertion(result)) return false;
  const accepts = (type: ts.Type): boolean => types.checker.isTypeAssignableTo(widened, type);
  const carrier = carrierOf(result);
  // The right side of `||` is expected to be like the left, but need not be.
  const isChecked = outermostTernaryOf(result).parent?.type !== "LogicalExpression";
  const expected = isChecked ? expectedTypeOf(types, result) : undefined;
  if (expected && !accepts(expected)) return false;
  const destination = expectedTypeOf(types, carrier) ?? declaredTypeFor(types, carrier);
  return destination ? accepts(destination) : ignoresLiterals(source, types, carrier);
}
