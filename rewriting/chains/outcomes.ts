import type { TSESTree } from "@typescript-eslint/utils";

/**
 * What runs on one side of a test: the one expression that gives the result, or statements. Where a
 * result is wanted, no code at all gives `undefined`.
 */
export type Outcome = readonly TSESTree.Node[];

export function isStatement(node: TSESTree.Node): boolean {
  return /(Statement|Declaration|TSDeclareFunction)$/.test(node.type);
}

/** The expression of an outcome that does nothing but give a result. */
export function resultOf([first]: Outcome): TSESTree.Node | undefined {
  return first && !isStatement(first) ? first : undefined;
}

/** The error of an outcome that does nothing but throw it. */
export function thrownBy([first, second]: Outcome): TSESTree.Node | undefined {
  return first?.type === "ThrowStatement" && !second ? first.argument : undefined;
}

/** The `target = value` of an outcome that does nothing else. */
export function assignmentOf([first, second]: Outcome): TSESTree.AssignmentExpression | undefined {
  const expression =
    first?.type === "ExpressionStatement" && !second ? first.expression : undefined;
  const isPlain = expression?.type === "AssignmentExpression" && expression.operator === "=";
  return isPlain ? expression : undefined;
}
