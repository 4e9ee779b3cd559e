import type { TSESTree } from "@typescript-eslint/utils";
import type * as ts from "typescript";
import type { Library } from "../libraries/library.js";
import type { LintedFile } from "../recognition/linted-file.js";
import { mayNameOption } from "../recognition/may-be-option.js";
import { operationIn } from "../recognition/operations.js";
import { hasNullTypes, shapeOf, shapeOfAnnotation } from "../recognition/shapes.js";
import { variableOf } from "../syntax/bindings.js";
import { isConstAssertion, staticNameOf, unwrap, withWrappers } from "../syntax/expressions.js";

export type Cast = TSESTree.TSAsExpression | TSESTree.TSTypeAssertion;

/** A cast that tells the compiler what a check would have shown it. */
export interface VariantCast {
  readonly library: Library;
  /** The expression under all the casts. */
  readonly subject: TSESTree.Node;
  readonly variant: "present" | "empty";
}

/** The `value` of `(o as any).value`. */
function propertyReadFrom(cast: Cast): string | undefined {
  const { parent } = cast;
  const isRead = parent.type === "MemberExpression" && parent.object === cast;
  return isRead && cast.typeAnnotation.type === "TSAnyKeyword" ? staticNameOf(parent) : undefined;
}

/** `either.extract() as User`. Only the types can tell which side is meant. */
export function sideCastOf(file: LintedFile, cast: Cast): VariantCast | undefined {
  // Most casts are of names and properties, and this test spares the checker.
  if (unwrap(cast).type !== "CallExpression") return undefined;
  const { library, subject } = operationIn(file, cast.expression, "getEitherSide") ?? {};
  if (!library || !subject) return undefined;
  const [wanted, either] = [shapeOf(file, cast).type, shapeOf(file, cast.expression).type];
  const value = shapeOf(file, subject).content().type;
  if (!wanted || !value || wanted === either) return undefined;
  const membersOf = (type: ts.Type): readonly ts.Type[] => (type.isUnion() ? type.types : [type]);
  const isValue = (type: ts.Type): boolean => membersOf(value).includes(type);
  const isError = (type: ts.Type): boolean =>
    !isValue(type) && either !== undefined && membersOf(either).includes(type);
  if (membersOf(wanted).every(isValue)) return { library, subject, variant: "present" };
  return membersOf(wanted).every(isError) ? { library, subject, variant: "empty" } : undefined;
}

/** Finds `o as Some<T>`, `e as Left<E>` and `(o as any).value`. */
export function variantCastOf(file: LintedFile, cast: Cast): VariantCast | undefined {
  const subject = unwrap(cast);
  const property = propertyReadFrom(cast);
  if (property) {
    if (isTestedLater(file, cast.parent)) return undefined;
    const isValue = ({ properties }: Library): boolean =>
      properties?.checkedGet?.includes(property) ?? false;
    const library = file.table.some(isValue) ? shapeOf(file, subject).library : undefined;
    return library && isValue(library) ? { library, subject, variant: "present" } : undefined;
  }
  // In `o as Some<A> as Some<B>`, the last cast is the one that counts.
  const { parent } = cast;
  const isRecast = parent.type === "TSAsExpression";
  if (isRecast || isConstAssertion(cast) || !mayNameOption(file, cast.typeAnnotation)) {
    return undefined;
  }
  const { library, narrowedTo: variant } = shapeOfAnnotation(file, cast.typeAnnotation);
  if (!library || !variant || shapeOf(file, subject).library !== library) return undefined;
  return { library, subject, variant };
}

/** `value ?? other`, `value?.name`, `if (value)`, `value === null` and the like. */
function isTested(node: TSESTree.Node): boolean {
  const value = withWrappers(node);
  const { parent } = value;
  switch (parent?.type) {
    case "ConditionalExpression":
    case "IfStatement":
      return parent.test === value;
    case "LogicalExpression":
      return parent.left === value;
    case "UnaryExpression":
      return parent.operator === "!" || parent.operator === "typeof";
    case "MemberExpression":
      return parent.optional && parent.object === value;
    default:
      return parent?.type === "BinaryExpression" && /^[=!]==?$/.test(parent.operator);
  }
}

/** Whether the code goes on to test a value for null, at once or through the variable that gets it. */
function isTestedLater(file: LintedFile, node: TSESTree.Node): boolean {
  const { parent } = withWrappers(node);
  const variable = parent?.type === "VariableDeclarator" ? variableOf(file, parent.id) : undefined;
  return [node, ...(variable?.references ?? []).map(({ identifier }) => identifier)].some(isTested);
}

function excludesNull(file: LintedFile, type: TSESTree.TypeNode): boolean {
  if (type.type === "TSUnionType") return type.types.every((it) => excludesNull(file, it));
  if (/^TS(Array|Function|Literal|Tuple)Type$|^TSTypeLiteral$/.test(type.type)) return true;
  const declared = type.type === "TSTypeReference" ? variableOf(file, type.typeName) : undefined;
  const kind = declared?.defs[0]?.node.type ?? "";
  if (/^(TSTypeParameter|TSInterfaceDeclaration|ClassDeclaration)$/.test(kind)) return true;
  const alias = declared?.defs[0]?.node;
  if (alias?.type === "TSTypeAliasDeclaration" && alias.typeAnnotation.type === "TSTypeLiteral")
    return true;
  const { absence, isDeclaredPresent } = shapeOfAnnotation(file, type);
  return absence === "never" || isDeclaredPresent;
}

/** Whether a cast only takes null and undefined out of a type, as `o.extract() as User` does. */
export function castsAwayNull(file: LintedFile, cast: Cast): boolean {
  if (cast.parent.type === "TSAsExpression" || (file.types && !hasNullTypes(file))) return false;
  if (shapeOf(file, unwrap(cast)).absence === "never") return false;
  return excludesNull(file, cast.typeAnnotation) && !isTestedLater(file, cast);
}
