import type { TSESTree } from "@typescript-eslint/utils";
import { type Source, textOf } from "../source.js";
import { unwrap } from "./expressions.js";
import { namesVariable } from "./mentions.js";
import { type Path, pathOf } from "./paths.js";
import { descendantsOf } from "./walk.js";

/**
 * Like `pathOf`, but calls that are spelled alike share a path too. That finds the checks;
 * whether such calls may be merged is decided later.
 */
export function valuePathOf(source: Source, node: TSESTree.Node): Path | undefined {
  return pathOf(source, node, (part) => {
    if (part.type !== "CallExpression") return undefined;
    const spelled = part.arguments.map((argument) => textOf(source, argument)).join();
    return valuePathOf(source, part.callee)?.child(`\0(${spelled})`);
  });
}

/** Whether this very node, not a cast around it, reads one of the paths. */
function reads(source: Source, node: TSESTree.Node, paths: ReadonlySet<Path>): boolean {
  const mayRead =
    node.type === "MemberExpression" ||
    node.type === "CallExpression" ||
    node.type === "ThisExpression" ||
    (node.type === "Identifier" && namesVariable(node));
  const path = mayRead ? valuePathOf(source, node) : undefined;
  return path !== undefined && paths.has(path);
}

/** The places in the code that read one of the paths, in source order. */
export function readsIn(
  source: Source,
  code: readonly TSESTree.Node[],
  paths: ReadonlySet<Path>,
): TSESTree.Node[] {
  const found: TSESTree.Node[] = [];
  for (const root of code) {
    for (const node of descendantsOf(root, (parent) => parent !== found.at(-1))) {
      if (reads(source, node, paths)) found.push(node);
    }
  }
  return found;
}

/** `a.b().c` as itself, `a.b()`, `a.b` and `a`, without casts. */
export function prefixesOf(node: TSESTree.Node): TSESTree.Node[] {
  const prefixes: TSESTree.Node[] = [];
  for (let part = unwrap(node); ;) {
    prefixes.push(part);
    if (part.type === "MemberExpression") part = unwrap(part.object);
    else if (part.type === "CallExpression") part = unwrap(part.callee);
    else return prefixes;
  }
}
