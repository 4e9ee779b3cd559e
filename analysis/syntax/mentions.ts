import type { TSESTree } from "@typescript-eslint/utils";
import { memoize } from "../memoize.js";
import type { Source } from "../source.js";
import { enclosingFunction } from "./functions.js";
import { type Path, pathOf } from "./paths.js";
import { descendantsOf } from "./walk.js";

/** Whether an identifier stands for a variable, and is not a property name or a label. */
export function namesVariable(node: TSESTree.Identifier): boolean {
  const { parent } = node;
  switch (parent.type) {
    case "MemberExpression":
      return parent.computed || parent.object === node;
    case "Property":
    case "PropertyDefinition":
    case "AccessorProperty":
    case "MethodDefinition":
    case "TSPropertySignature":
    case "TSMethodSignature":
      return parent.computed || parent.key !== node || ("value" in parent && parent.value === node);
    case "TSQualifiedName":
      return parent.left === node;
    case "BreakStatement":
    case "ContinueStatement":
    case "LabeledStatement":
    case "MetaProperty":
      return false;
    default:
      return true;
  }
}

/** Whether a JSX name stands for a variable, as in `<Row>` and `<row.Icon>` but not `<div>`. */
export function namesComponent(node: TSESTree.JSXIdentifier): boolean {
  const { parent } = node;
  if (parent.type === "JSXMemberExpression") return parent.object === node;
  return parent.type === "JSXOpeningElement" && !/^[a-z]/.test(node.name);
}

/**
 * The path of a name or a property read, such as `a.b`. Undefined for a cast or other wrapper
 * around one.
 */
export function pathSpelledBy(source: Source, node: TSESTree.Node): Path | undefined {
  const spellsPath =
    node.type === "MemberExpression" ||
    node.type === "ThisExpression" ||
    (node.type === "Identifier" && namesVariable(node));
  return spellsPath ? pathOf(source, node) : undefined;
}

const mentionsIn = memoize((source: Source) =>
  memoize((owner: TSESTree.Node): ReadonlyMap<Path, readonly TSESTree.Node[]> => {
    const mentions = new Map<Path, TSESTree.Node[]>();
    for (const node of descendantsOf(owner)) {
      const path = pathSpelledBy(source, node);
      if (!path) continue;
      const known = mentions.get(path);
      if (known) known.push(node);
      else mentions.set(path, [node]);
    }
    return mentions;
  }),
);

/** Every place that spells `path` in the function around `node`, in source order. */
export function mentionsAround(
  source: Source,
  node: TSESTree.Node,
  path: Path,
): readonly TSESTree.Node[] {
  return mentionsIn(source)(enclosingFunction(node) ?? source.ast).get(path) ?? [];
}
