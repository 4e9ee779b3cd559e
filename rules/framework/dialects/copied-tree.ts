// Where a parser's tree is not what the analysis expects, the rules get a corrected copy. The
// original is shared with every other plugin, so it must stay as it is.
import type * as scopeManager from "@typescript-eslint/scope-manager";
import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import { memoize } from "../../../analysis/memoize.js";
import { childrenOf, descendantsOf, isChildKey, isNode } from "../../../analysis/syntax/walk.js";

/** A node of any parser. */
export interface AnyNode {
  type: string;
  range: TSESTree.Range;
  loc: TSESTree.SourceLocation;
  [key: string]: unknown;
}

/** Copies a node and all below it. `adjust` gets each copy, children first, and may replace it. */
export function copyTree(
  root: object,
  adjust: (copy: AnyNode, original: AnyNode) => AnyNode,
): AnyNode {
  const copyValue = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(copyValue);
    return isNode(value) ? copyTree(value, adjust) : value;
  };
  const original = root as AnyNode;
  const copy: AnyNode = { type: original.type, range: original.range, loc: original.loc };
  for (const key of Object.keys(original).filter(isChildKey)) copy[key] = copyValue(original[key]);
  return adjust(copy, original);
}

/** Gives a copied program what ESLint gives its own: parents and scopes. */
export function completeTree(copy: AnyNode): {
  ast: TSESTree.Program;
  scopeManager: TSESLint.Scope.ScopeManager;
} {
  const ast = copy as unknown as TSESTree.Program;
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- most runs never need it
  const { analyze } = require("@typescript-eslint/scope-manager") as typeof scopeManager;
  const sourceType = ast.sourceType === "script" ? "script" : "module";
  // It expects this list on every class, member and parameter, and other parsers leave it out.
  for (const node of descendantsOf(ast)) (node as unknown as AnyNode).decorators ??= [];
  // Before the parents are linked: in a node that it does not know, it would follow them.
  const scopes = analyze(ast, { sourceType, lib: [], jsxPragma: null });
  for (const parent of descendantsOf(ast)) {
    for (const child of childrenOf(parent)) (child as { parent: TSESTree.Node }).parent = parent;
  }
  return { ast, scopeManager: scopes };
}

type Visit = readonly [event: string, node: TSESTree.Node];

const visitsThrough = memoize((root: TSESTree.Node): readonly Visit[] => {
  const visits: Visit[] = [];
  const visit = (node: TSESTree.Node): void => {
    visits.push([node.type, node]);
    childrenOf(node).forEach(visit);
    visits.push([`${node.type}:exit`, node]);
  };
  childrenOf(root).forEach(visit);
  return visits;
});

/** Calls a rule's listeners on all below `root`, as ESLint does on its own tree. */
export function dispatch(root: TSESTree.Node, listeners: TSESLint.RuleListener): void {
  const selector = Object.keys(listeners).find((key) => !/^[A-Z]\w*(:exit)?$/.test(key));
  if (selector) throw new Error(`A listener must name one type of node, and not "${selector}".`);
  for (const [event, node] of visitsThrough(root)) listeners[event]?.(node as never);
}
