import type { TSESTree } from "@typescript-eslint/utils";
import type * as ts from "typescript";
import type { Source } from "../source.js";
import { constantInitializerOf, functionInView } from "../syntax/bindings.js";
import { returnedBy } from "../syntax/functions.js";
import { typeOf, unionMembersOf } from "../types/absence.js";
import { isTypeChecked, isTypeScript } from "../types/checked-javascript.js";
import { acceptsWidened, carrierOf, isUnderConstAssertion } from "./destinations.js";
import { doubt } from "./gate.js";
import { isExpected, isReturned } from "./inference.js";
import { type ChainContext, passesExpectedType } from "./same-type.js";
import { isLiteralType, alternativesOf, reliesOnWidening, widensLiterals } from "./widening.js";

/** The constant that the result initialises, if it has no annotation. */
function constantInitializedBy(result: TSESTree.Node): TSESTree.Node | undefined {
  const { parent } = carrierOf(result);
  const isConstant = parent?.type === "VariableDeclarator" && parent.parent.kind === "const";
  return isConstant && !parent.id.typeAnnotation ? parent.id : undefined;
}

function wouldWiden(source: Source, result: TSESTree.Node, other?: TSESTree.Node): boolean {
  const { types } = source;
  if (!types) {
    const isText = (node?: TSESTree.Node): boolean =>
      node?.type === "Literal" && typeof node.value === "string";
    if (result.type === "Literal" && isUnderConstAssertion(result))
      return /^(string|number|boolean)$/.test(typeof result.value);
    const carrier = carrierOf(result);
    const isKey =
      carrier.parent?.type === "MemberExpression" && carrier.parent.property === carrier;
    const mayMatter =
      constantInitializedBy(result) ?? (isKey || (isText(other) && isReturned(carrier)));
    return isText(result) && (Boolean(mayMatter) || isExpected(source, result));
  }
  const type = typeOf(types, result);
  if (!type || !isLiteralType(types, type)) return false;
  const widened = types.checker.getBaseTypeOfLiteralType(type);
  const otherType = other && typeOf(types, other);
  const isAbsorbed = otherType && types.checker.isTypeAssignableTo(widened, otherType);
  return !isAbsorbed && !acceptsWidened(source, types, result, widened);
}

/**
 * After `const side = test ? "left" : "right"`, a `let copy = side` is a `string`. If a chain gives
 * the literals, `copy` keeps their narrow type, and assigning to it may fail.
 */
export function requireNoLaterWidening(
  source: Source,
  result: TSESTree.Node,
  other?: TSESTree.Node,
): void {
  const constant = isTypeChecked(source) ? constantInitializedBy(result) : undefined;
  if (!constant) return;
  const isExported = constant.parent?.parent?.parent?.type === "ExportNamedDeclaration";
  const mayBeCopied = isExported || widensLiterals(source, carrierOf(result));
  if (mayBeCopied && wouldWiden(source, result, other)) doubt("inference");
}

/** Whether a literal that a callback returns needs `as const`. Doubts where that would not do. */
export function needsConstAssertion(
  context: ChainContext,
  result: TSESTree.Node,
  other?: TSESTree.Node,
): boolean {
  const { source } = context;
  if (!isTypeChecked(source)) return false;
  const isKept =
    [result, carrierOf(result)].every((it) => passesExpectedType(context, it)) &&
    !isUnderConstAssertion(result);
  if (isKept || !wouldWiden(source, result, other)) return false;

  const { types } = source;
  const flags = (types && typeOf(types, result)?.flags) ?? 0;
  const isEnumMember =
    result.type === "MemberExpression" && types && flags & types.ts.TypeFlags.EnumLiteral;
  const unsigned =
    result.type === "UnaryExpression" && result.operator === "-" ? result.argument : result;
  const canAssert = isTypeScript(source) && (unsigned.type === "Literal" || Boolean(isEnumMember));
  requireNoLaterWidening(source, result, other);
  if (!canAssert) doubt("inference");
  return canAssert;
}

/**
 * Doubts a chain where a type rests on its literals being widened. `let size = test ? "big" :
 * "small"` is a `string`, but from a chain it would be `"big" | "small"`.
 */
export function requireNoWidening(
  source: Source,
  results: readonly (TSESTree.Node | undefined)[],
): void {
  const branches = results.filter((it) => it !== undefined);
  const [first] = branches;
  if (!isTypeChecked(source) || !first || isUnderConstAssertion(first)) return;
  if (reliesOnWidening(source, carrierOf(first), branches)) doubt("inference");
}

/** Whether the value's literal types were inferred. Unlike written ones, a generic call widens them. */
function hasInferredLiterals(source: Source, value: TSESTree.Node): boolean {
  const { types } = source;
  const type = types && typeOf(types, value);
  if (types && !(type && unionMembersOf(types, type).some((it) => it.isLiteral()))) return false;
  const origin = constantInitializerOf(source, value) ?? value;
  const { parent } = origin;
  if (parent?.type === "VariableDeclarator" && parent.id.typeAnnotation) return false;
  return alternativesOf(origin).some((leaf) => {
    if (leaf.type !== "CallExpression") return leaf.type === "Literal" && leaf.value !== null;
    const call = types?.nodeOf(leaf) as ts.CallExpression | undefined;
    if (call) return !types?.checker.getResolvedSignature(call)?.declaration?.type;
    const fn = functionInView(source, leaf.callee);
    const results =
      fn && !fn.returnType ? returnedBy(fn).flatMap((it) => (it ? alternativesOf(it) : [])) : [];
    return results.some((it) => it.type === "Literal" && typeof it.value === "string");
  });
}

/** `Option.ofNullable(side)` holds a `string` if `"left" | "right"` was inferred for `side`. */
export function requireLiteralsKept(source: Source, value: TSESTree.Node): void {
  if (isTypeChecked(source) && hasInferredLiterals(source, value)) doubt("inference");
}
