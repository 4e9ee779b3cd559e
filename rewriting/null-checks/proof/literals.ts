import type { TSESTree } from "@typescript-eslint/utils";
import { isExpected, isReturned } from "../../../analysis/safety/inference.js";
import {
  isLiteralType,
  reliesOnWidening,
  widensLiterals,
} from "../../../analysis/safety/widening.js";
import type { Source } from "../../../analysis/source.js";
import { typeOf } from "../../../analysis/types/absence.js";
import type { Context } from "../context.js";
import { refuse } from "../reasons.js";
import { acceptsWidened, carrierOf, isUnderConstAssertion } from "./destinations.js";
import { passesExpectedType } from "./inference.js";

/** The constant that the result initialises, if it has no annotation. */
function constantOf(result: TSESTree.Node): TSESTree.Node | undefined {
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
    const mayMatter = constantOf(result) ?? (isKey || (isText(other) && isReturned(carrier)));
    return isText(result) && (Boolean(mayMatter) || isExpected(source, result));
  }
  const type = typeOf(types, result);
  if (!type || !isLiteralType(types, type)) return false;
  const widened = types.checker.getBaseTypeOfLiteralType(type);
  const otherType = other && typeOf(types, other);
  const isAbsorbed = otherType && types.checker.isTypeAssignableTo(widened, otherType);
  return !isAbsorbed && !acceptsWidened(source, types, result, widened);
}

/** A literal that has passed through a chain no longer widens where its constant is copied. */
export function requireNoLaterWidening(
  { source, isChecked }: Context,
  result: TSESTree.Node,
): void {
  const constant = isChecked ? constantOf(result) : undefined;
  if (constant && widensLiterals(source, carrierOf(result)) && wouldWiden(source, result))
    refuse("inference");
}

/** Whether a literal that a callback returns needs `as const`. Refuses where that would not do. */
export function needsConstAssertion(
  context: Context,
  result: TSESTree.Node,
  other?: TSESTree.Node,
): boolean {
  const { source } = context;
  if (!context.isChecked) return false;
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
  const [first] = branches;
  if (!isChecked || !first || isUnderConstAssertion(first)) return;
  if (reliesOnWidening(source, carrierOf(first), branches)) refuse("inference");
}
