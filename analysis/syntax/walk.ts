import type { TSESTree } from "@typescript-eslint/utils";

const NOT_CHILDREN = new Set(["parent", "range", "loc", "tokens", "comments", "templateBody"]);

/** Whether a property of a node may hold its children. */
export function isChildKey(key: string): boolean {
  return !NOT_CHILDREN.has(key);
}

export function isNode(value: unknown): value is TSESTree.Node {
  return typeof (value as { type?: unknown } | null | undefined)?.type === "string";
}

/** The direct children in source order, whichever parser made the tree. */
export function childrenOf(node: TSESTree.Node): TSESTree.Node[] {
  const children: TSESTree.Node[] = [];
  for (const key of Object.keys(node)) {
    if (NOT_CHILDREN.has(key)) continue;
    const value: unknown = node[key as keyof TSESTree.Node];
    if (Array.isArray(value)) {
      for (const element of value) if (isNode(element)) children.push(element);
    } else if (isNode(value)) {
      children.push(value);
    }
  }
  return children.length > 1 ? children.sort((a, b) => a.range[0] - b.range[0]) : children;
}

/**
 * Yields `root` and all below it in source order, without recursion.
 * A node that `enter` rejects is yielded, but its children are not.
 */
export function* descendantsOf(
  root: TSESTree.Node,
  enter: (node: TSESTree.Node) => boolean = () => true,
): Generator<TSESTree.Node, void> {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    yield node;
    if (enter(node)) for (const child of childrenOf(node).reverse()) pending.push(child);
  }
}

/** The nearest proper ancestor that passes the test. */
export function findAncestor<Found extends TSESTree.Node>(
  node: TSESTree.Node,
  test: (ancestor: TSESTree.Node) => ancestor is Found,
): Found | undefined {
  for (let ancestor = node.parent; ancestor; ancestor = ancestor.parent) {
    if (test(ancestor)) return ancestor;
  }
  return undefined;
}

export function contains(outer: TSESTree.Node, inner: TSESTree.Node): boolean {
  return outer.range[0] <= inner.range[0] && inner.range[1] <= outer.range[1];
}
