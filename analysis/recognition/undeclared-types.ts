import type { TSESTree } from "@typescript-eslint/utils";
import { enclosingFunction } from "../syntax/functions.js";
import { descendantsOf, findAncestor } from "../syntax/walk.js";
import type { LintedFile } from "./linted-file.js";
import { libraryExpectedAt, libraryReturnedBy } from "./missing-options.js";
import { operationOf } from "./operations.js";
import { librariesInReach } from "./reach.js";
import { shapeOf, shapeOfAnnotation } from "./shapes.js";

function isUndeclared(file: LintedFile, node: TSESTree.Node): boolean | undefined {
  if (node.type === "TSTypeReference") return shapeOfAnnotation(file, node).library?.isUndeclared;
  if (!/^Identifier$|Expression$/.test(node.type)) return false;
  const shape = shapeOf(file, node);
  // `Optional.of` may be named without being called.
  return (operationOf(file, node)?.library ?? shape.library ?? shape.returned().library)
    ?.isUndeclared;
}

function isStatement(node: TSESTree.Node): node is TSESTree.Node {
  return /(Statement|Declaration|Definition)$/.test(node.type);
}

/** Whether the statement that holds a node has, or asks for, a look-alike of Java's Optional. */
export function involvesUndeclaredType(file: LintedFile, node: TSESTree.Node): boolean {
  if (!librariesInReach(file).some((library) => library.isUndeclared)) return false;
  const statement = [node].find(isStatement) ?? findAncestor(node, isStatement) ?? node;
  if ([...descendantsOf(statement)].some((part) => isUndeclared(file, part))) return true;
  const fn = enclosingFunction(node);
  const isValue = /^(Literal|Identifier|UnaryExpression)$/.test(node.type);
  const expected = isValue ? libraryExpectedAt(file, node) : fn && libraryReturnedBy(file, fn);
  return expected?.isUndeclared ?? false;
}
