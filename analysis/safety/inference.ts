import type { TSESTree } from "@typescript-eslint/utils";
import type * as ts from "typescript";
import type { Source, Types } from "../source.js";
import { enclosingFunction, isFunction } from "../syntax/functions.js";
import { absenceOfType, isAbsentType, typeOf, unionMembersOf } from "../types/absence.js";
import { reliableTypeOf } from "../types/reliable.js";

// An expression's type can depend on where it stands: an object, an array, a function or a generic
// call is typed by what is expected of it.

/** The outermost ternary that has the result as a branch, or the result itself if there is none. */
export function outermostTernaryOf(result: TSESTree.Node): TSESTree.Node {
  let whole = result;
  while (whole.parent?.type === "ConditionalExpression" && whole.parent.test !== whole) {
    whole = whole.parent;
  }
  return whole;
}

export function isReturned(whole: TSESTree.Node): boolean {
  const { parent } = whole;
  return parent?.type === "ReturnStatement" || (parent !== undefined && isFunction(parent));
}

export function expectedTypeOf(types: Types, result: TSESTree.Node): ts.Type | undefined {
  const node = types.nodeOf(outermostTernaryOf(result));
  const expected = node && types.checker.getContextualType(node as ts.Expression);
  const { Any, Unknown } = types.ts.TypeFlags;
  return expected && !(expected.flags & (Any | Unknown)) ? expected : undefined;
}

/** The annotation of the function that returns the result, or of the variable that it initialises. */
export function writtenTypeFor(result: TSESTree.Node): TSESTree.TypeNode | undefined {
  const whole = outermostTernaryOf(result);
  if (isReturned(whole)) return enclosingFunction(whole)?.returnType?.typeAnnotation;
  const { parent } = whole;
  return parent?.type === "VariableDeclarator"
    ? parent.id.typeAnnotation?.typeAnnotation
    : undefined;
}

/** Whether the place where the result goes says which type it wants. */
export function isExpected({ types }: Source, result: TSESTree.Node): boolean {
  if (types) return expectedTypeOf(types, result) !== undefined;
  return (
    Boolean(writtenTypeFor(result)) ||
    outermostTernaryOf(result).parent?.type === "AssignmentExpression"
  );
}

export function isGenericCall(
  { types }: Source,
  node: TSESTree.CallExpression | TSESTree.NewExpression,
): boolean {
  if (node.typeArguments) return false;
  const call = types?.nodeOf(node);
  if (!types || !call) return node.type === "NewExpression" && node.arguments.length === 0;
  const declaration = types.checker.getResolvedSignature(call as ts.CallExpression)?.declaration;
  const isOfGenericClass =
    declaration?.parent && types.ts.isClassLike(declaration.parent) && node.type === "NewExpression"
      ? declaration.parent.typeParameters
      : undefined;
  return Boolean(declaration?.typeParameters ?? isOfGenericClass);
}

/**
 * Whether the node is a generic function that takes its type arguments from the call around it, as
 * `identity` does in `pipe(client, flag ? identity : retry(3))`. Inside a chain it no longer would.
 */
function isInstantiatedByCall(source: Source, node: TSESTree.Node): boolean {
  const type = source.types && feedsInference(source, node) && typeOf(source.types, node);
  return type ? type.getCallSignatures().some(({ typeParameters }) => typeParameters) : false;
}

/**
 * Whether the expression's type depends on the type that is expected of it, as that of `[]`, `{
 * kind: "a" }` or `new Map()` does.
 */
export function takesExpectedType(source: Source, node: TSESTree.Node): boolean {
  if (isInstantiatedByCall(source, node)) return true;
  switch (node.type) {
    case "ArrayExpression":
    case "ArrowFunctionExpression":
    case "FunctionExpression":
    case "ObjectExpression":
      return true;
    case "CallExpression":
    case "NewExpression":
      return isGenericCall(source, node) && isExpected(source, node);
    case "TemplateLiteral": {
      const { types } = source;
      const expected = types && expectedTypeOf(types, node);
      return Boolean(
        expected && !types.checker.isTypeAssignableTo(types.checker.getStringType(), expected),
      );
    }
    case "TSNonNullExpression":
    case "TSSatisfiesExpression":
    case "ChainExpression":
      return takesExpectedType(source, node.expression);
    case "SequenceExpression":
      return node.expressions.slice(-1).some((last) => takesExpectedType(source, last));
    case "ConditionalExpression":
      return [node.consequent, node.alternate].some((part) => takesExpectedType(source, part));
    case "LogicalExpression":
      return [node.left, node.right].some((part) => takesExpectedType(source, part));
    default:
      return false;
  }
}

/** Whether the result is, or is part of, an argument from which a call infers its types. */
export function feedsInference(source: Source, result: TSESTree.Node): boolean {
  for (let node = outermostTernaryOf(result); node.parent; node = node.parent) {
    const { parent } = node;
    if (parent.type === "CallExpression" || parent.type === "NewExpression")
      return isGenericCall(source, parent);
    const isDeclared =
      parent.type === "VariableDeclarator" || (isFunction(parent) && parent.returnType);
    if (isDeclared || parent.type === "AssignmentExpression") return false;
  }
  return false;
}

export function isBoolean(source: Source, node: TSESTree.Node): boolean {
  if (node.type === "UnaryExpression" && node.operator === "!") return true;
  if (node.type === "BinaryExpression" && /^([=!]==?|[<>]=?|in|instanceof)$/.test(node.operator)) {
    return true;
  }
  // `flags[name]` has the type boolean, and may still be undefined.
  const type = reliableTypeOf(source, node);
  const { types } = source;
  if (!types || !type || absenceOfType(types, type) !== "never") return false;
  return unionMembersOf(types, type).every(({ flags }) => flags & types.ts.TypeFlags.BooleanLike);
}

/**
 * For libraries with a single type parameter: whether `node` can be given where the type of
 * `model` is wanted. `ignoring` names the sides whose null and undefined do not count.
 */
export function fitsTypeOf(
  { types }: Source,
  node: TSESTree.Node | undefined,
  model: TSESTree.Node | undefined,
  ignoring: "model" | "both",
): boolean {
  if (!types) return false;
  const { checker } = types;
  const [type, wanted] = [node, model].map((it) =>
    it ? typeOf(types, it) : checker.getUndefinedType(),
  );
  if (!type || !wanted) return false;
  // A literal that a callback returns is widened, unless the model's type is there to expect it.
  const widened = (it: ts.Type): ts.Type =>
    it.isUnion() ? it : checker.getBaseTypeOfLiteralType(it);
  // The compiler adds null and undefined to an inferred type, but not `void`.
  const isVoid = ({ flags }: ts.Type): boolean => (flags & types.ts.TypeFlags.Void) !== 0;
  if (unionMembersOf(types, type).some(isVoid) && !unionMembersOf(types, wanted).some(isVoid))
    return false;
  const members = unionMembersOf(types, ignoring === "both" ? widened(type) : type).filter(
    (member) => ignoring === "model" || !isAbsentType(types, member),
  );
  const goal = checker.getNonNullableType(ignoring === "both" ? widened(wanted) : wanted);
  return members.every((member) => checker.isTypeAssignableTo(member, goal));
}

/**
 * Whether a default has the very type of the value, once a literal is widened. fp-ts's `getOrElse`
 * infers its one type from the default, so even a narrower one needs `getOrElseW`.
 */
export function hasTypeOf(
  source: Source,
  node: TSESTree.Node | undefined,
  model: TSESTree.Node,
): boolean {
  return (
    fitsTypeOf(source, node, model, "model") &&
    fitsTypeOf(source, node, model, "both") &&
    fitsTypeOf(source, model, node, "both")
  );
}
