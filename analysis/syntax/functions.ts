import type { TSESTree } from "@typescript-eslint/utils";
import { memoize } from "../memoize.js";
import { descendantsOf, findAncestor } from "./walk.js";

export type FunctionNode =
  TSESTree.ArrowFunctionExpression | TSESTree.FunctionDeclaration | TSESTree.FunctionExpression;

export function isFunction(node: TSESTree.Node): node is FunctionNode {
  return (
    node.type === "ArrowFunctionExpression" ||
    node.type === "FunctionExpression" ||
    node.type === "FunctionDeclaration"
  );
}

export function enclosingFunction(node: TSESTree.Node): FunctionNode | undefined {
  return findAncestor(node, isFunction);
}

/** The parameters that take arguments: TypeScript's `this: T` is not one. */
export function parametersOf({
  params,
}: {
  readonly params: readonly TSESTree.Parameter[];
}): readonly TSESTree.Parameter[] {
  const [first] = params;
  return first?.type === "Identifier" && first.name === "this" ? params.slice(1) : params;
}

/** What each `return` of the function gives: null for a bare one. A concise body counts as one. */
export const returnedBy = memoize((fn: FunctionNode): readonly (TSESTree.Expression | null)[] => {
  if (fn.body.type !== "BlockStatement") return [fn.body];
  const mayHoldStatements = (node: TSESTree.Node): boolean =>
    !isFunction(node) && !node.type.endsWith("Expression");
  return [...descendantsOf(fn.body, mayHoldStatements)]
    .filter((node) => node.type === "ReturnStatement")
    .map((statement) => statement.argument);
});

/** The expression of a function that does nothing but return it. */
export function soleExpressionOf(fn: FunctionNode): TSESTree.Expression | undefined {
  if (fn.body.type !== "BlockStatement") return fn.body;
  const [statement, ...others] = fn.body.body;
  if (statement?.type !== "ReturnStatement" || others.length > 0) return undefined;
  return statement.argument ?? undefined;
}

/** The function, class member or program that gives `this` its value at `node`. */
export function thisOwnerOf(node: TSESTree.Node): TSESTree.Node {
  let child = node;
  for (let parent = node.parent; parent; child = parent, parent = parent.parent) {
    if (isFunction(parent) && parent.type !== "ArrowFunctionExpression") return parent;
    if (parent.type === "StaticBlock") return parent;
    if (parent.type === "PropertyDefinition" || parent.type === "AccessorProperty") {
      if (parent.value === child) return parent;
    }
  }
  return child;
}

/** As ESLint's `max-statements` counts: those of inner blocks too, but not of inner functions. */
export function statementCountOf(body: TSESTree.Node): number {
  return [...descendantsOf(body, (node) => !isFunction(node))].reduce((count, node) => {
    if (node.type === "BlockStatement") return count + node.body.length;
    return node.type === "SwitchCase" ? count + node.consequent.length : count;
  }, 0);
}
