import type { TSESTree } from "@typescript-eslint/utils";
import type * as ts from "typescript";
import type { Source, Types } from "../source.js";
import { absentLiteralOf, variableOf } from "../syntax/bindings.js";
import { typeOf } from "../types/absence.js";
import { expectedTypeOf, isGenericCall, outermostTernaryOf } from "./inference.js";

// `test ? count : "none"` has the type `number | "none"`, but `() => "none"` returns a `string`.
// `let a = test ? "x" : "y"` is a string, but the same literals keep their own types once they
// have passed through a chain.

export function isLiteralType({ ts }: Types, type: ts.Type): boolean {
  return !type.isUnion() && (type.flags & ts.TypeFlags.Literal) !== 0;
}

/** Whether the result has a literal type, which `map` would widen. */
export function hasLiteralType({ types }: Source, result: TSESTree.Node): boolean {
  const type = types && typeOf(types, result);
  return type ? isLiteralType(types, type) : result.type === "Literal";
}

/** Whether the place where a value goes takes its type from it, with literals widened. */
export function widensLiterals(
  source: Source,
  value: TSESTree.Node,
  throughConstant = true,
): boolean {
  const { parent } = outermostTernaryOf(value);
  switch (parent?.type) {
    case "VariableDeclarator":
      if (parent.id.typeAnnotation) return false;
      if (parent.parent.kind !== "const") return true;
      return (variableOf(source, parent.id)?.references ?? []).some(
        ({ identifier, init }) =>
          throughConstant && !init && widensLiterals(source, identifier, false),
      );
    case "AssignmentPattern":
      return !parent.left.typeAnnotation;
    case "PropertyDefinition":
      return !parent.typeAnnotation;
    case "CallExpression":
    case "NewExpression":
      return !source.types || isGenericCall(source, parent);
    case "ArrayExpression":
    case "Property": {
      const holder = parent.type === "Property" ? parent.parent : parent;
      const isTyped = source.types && expectedTypeOf(source.types, value) !== undefined;
      return !isTyped || widensLiterals(source, holder);
    }
    default:
      return false;
  }
}

/** The expressions that may give the value of a ternary, an `&&`, an `||` or a `??`. */
export function alternativesOf(node: TSESTree.Node): TSESTree.Node[] {
  if (node.type === "ConditionalExpression")
    return [node.consequent, node.alternate].flatMap(alternativesOf);
  return node.type === "LogicalExpression"
    ? [node.left, node.right].flatMap(alternativesOf)
    : [node];
}

/**
 * Whether the type that `site` gives its variable, property or generic call depends on a literal
 * among its `branches` being widened. Without types, a lone literal is taken to be of the other
 * branch's type.
 */
export function reliesOnWidening(
  source: Source,
  site: TSESTree.Node,
  branches: readonly TSESTree.Node[],
): boolean {
  const { types } = source;
  const leaves = branches.flatMap(alternativesOf).filter((leaf) => !absentLiteralOf(source, leaf));
  const literals = leaves.filter((leaf) => hasLiteralType(source, leaf));
  if (literals.length === 0 || !widensLiterals(source, site)) return false;
  if (!types) return literals.length > 1 && literals.length === leaves.length;
  const { checker } = types;
  const others = leaves
    .filter((leaf) => !literals.includes(leaf))
    .flatMap((leaf) => typeOf(types, leaf) ?? []);
  return literals
    .flatMap((literal) => typeOf(types, literal) ?? [])
    .map((type) => checker.getBaseTypeOfLiteralType(type))
    .some((widened) => !others.some((other) => checker.isTypeAssignableTo(widened, other)));
}
