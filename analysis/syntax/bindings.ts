import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import { memoize } from "../memoize.js";
import type { Source } from "../source.js";
import { unwrap } from "./expressions.js";
import { type FunctionNode, isFunction } from "./functions.js";

export type Variable = TSESLint.Scope.Variable;

const variablesByIdentifier = memoize((source: Source): Map<TSESTree.Node, Variable> => {
  const variables = new Map<TSESTree.Node, Variable>();
  const { scopes, globalScope } = source.scopeManager;
  for (const scope of scopes) {
    for (const variable of scope.variables) {
      for (const identifier of variable.identifiers) {
        if (!variables.has(identifier)) variables.set(identifier, variable);
      }
    }
    for (const { identifier, resolved } of scope.references) {
      // Scope analysis leaves a script's top-level `var` and functions unresolved.
      const variable = resolved ?? globalScope?.set.get(identifier.name);
      if (variable?.defs.length) variables.set(identifier, variable);
    }
  }
  return variables;
});

/** The variable that an identifier declares or refers to; undefined for a global. */
export function variableOf(source: Source, identifier: TSESTree.Node): Variable | undefined {
  return variablesByIdentifier(source).get(identifier);
}

/** The type that a variable is declared with. */
export function annotationOf(
  source: Source,
  identifier: TSESTree.Node,
): TSESTree.TypeNode | undefined {
  return variableOf(source, identifier)?.identifiers[0]?.typeAnnotation?.typeAnnotation;
}

function scopeAt(source: Source, node: TSESTree.Node): TSESLint.Scope.Scope | undefined {
  for (let at: TSESTree.Node | undefined = node; at; at = at.parent) {
    const scope = source.scopeManager.acquire(at, true);
    if (scope) return scope;
  }
  return undefined;
}

/** The variable that `name` would mean if it were written at `node`; undefined for a global. */
export function variableNamed(
  source: Source,
  name: string,
  node: TSESTree.Node,
): Variable | undefined {
  return variablesNamed(source, name, node)[0];
}

/** The variables of that name in the scopes around `node`, the innermost first. */
export function variablesNamed(source: Source, name: string, node: TSESTree.Node): Variable[] {
  const variables: Variable[] = [];
  for (let scope = scopeAt(source, node) ?? null; scope; scope = scope.upper) {
    const variable = scope.set.get(name);
    if (variable?.defs.length) variables.push(variable);
  }
  return variables;
}

export function isGlobal(source: Source, node: TSESTree.Node, name: string): boolean {
  return node.type === "Identifier" && node.name === name && !variableOf(source, node);
}

/** Which absent value an expression spells out: `null`, the global `undefined` or `void 0`. */
export function absentLiteralOf(
  source: Source,
  node: TSESTree.Node,
): "null" | "undefined" | undefined {
  if (node.type === "Literal") return node.raw === "null" ? "null" : undefined;
  const isVoid =
    node.type === "UnaryExpression" && node.operator === "void" && node.argument.type === "Literal";
  return isVoid || isGlobal(source, node, "undefined") ? "undefined" : undefined;
}

/** The writes to a variable other than the one that declares it. */
export const reassignmentsOf = memoize((variable: Variable): readonly TSESLint.Scope.Reference[] =>
  variable.references.filter(
    (reference) => reference.isWrite() && (!reference.init || variable.defs.length > 1),
  ),
);

/** The initialiser of a variable that is declared by name and never written again. */
export function constantInitializerOf(
  source: Source,
  identifier: TSESTree.Node,
): TSESTree.Expression | undefined {
  const variable = variableOf(source, identifier);
  if (!variable || reassignmentsOf(variable).length > 0) return undefined;
  const declarator = variable.defs.find(({ type }) => type === "Variable")?.node;
  if (declarator?.type !== "VariableDeclarator" || declarator.id.type !== "Identifier") {
    return undefined;
  }
  return declarator.init ?? undefined;
}

/**
 * The function that an expression is, or that it names, if that is declared in this file and never
 * reassigned.
 */
export function functionInView(source: Source, node: TSESTree.Node): FunctionNode | undefined {
  const inner = unwrap(node);
  if (isFunction(inner)) return inner;
  const variable = variableOf(source, inner);
  if (!variable || reassignmentsOf(variable).length > 0) return undefined;
  const declared = variable.defs.findLast(({ type }) => type === "FunctionName")?.node;
  const value = declared ?? constantInitializerOf(source, inner);
  const fn = value && unwrap(value);
  return fn && isFunction(fn) ? fn : undefined;
}
