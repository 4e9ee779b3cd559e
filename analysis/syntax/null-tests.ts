import type { TSESTree } from "@typescript-eslint/utils";
import type { Source } from "../source.js";
import { absentLiteralOf } from "./bindings.js";

/** `value == null`, `value !== undefined`, `typeof value === "undefined"` and the like. */
export interface NullComparison {
  readonly value: TSESTree.Node;
  /** What the value is compared with. A loose comparison takes "either" for absent. */
  readonly absent: "null" | "undefined" | "either";
  /** Whether the comparison is true for an absent value. */
  readonly isEqual: boolean;
  readonly usesTypeof: boolean;
}

/** The operands of `==`, `===` or their negations, in both orders. */
export function sidesOf(node: TSESTree.Node): (readonly [TSESTree.Node, TSESTree.Node])[] {
  if (node.type !== "BinaryExpression" || !/^[=!]==?$/.test(node.operator)) return [];
  return [
    [node.left, node.right],
    [node.right, node.left],
  ];
}

export function nullComparisonOf(source: Source, node: TSESTree.Node): NullComparison | undefined {
  for (const [value, other] of sidesOf(node)) {
    const { operator } = node as TSESTree.BinaryExpression;
    const isEqual = operator.startsWith("=");
    if (value.type === "UnaryExpression" && value.operator === "typeof") {
      if (other.type !== "Literal" || other.value !== "undefined") return undefined;
      return { value: value.argument, absent: "undefined", isEqual, usesTypeof: true };
    }
    const literal = absentLiteralOf(source, other);
    const absent = literal && (operator.length === 3 ? literal : "either");
    if (absent) return { value, absent, isEqual, usesTypeof: false };
  }
  return undefined;
}
