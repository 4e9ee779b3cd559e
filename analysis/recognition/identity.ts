import type { TSESTree } from "@typescript-eslint/utils";
import type { Library } from "../libraries/library.js";
import { isGlobal } from "../syntax/bindings.js";
import type { LintedFile } from "./linted-file.js";
import { operationIn } from "./operations.js";
import { optionLibraryOf } from "./shape.js";
import { shapeOf } from "./shapes.js";
import { libraryOf, libraryOfAnnotation } from "./sure-options.js";

/** The library of an Option that `===` cannot compare. Not that of a shared `none`, which it can. */
export function libraryByIdentity(file: LintedFile, node: TSESTree.Node): Library | undefined {
  const library = libraryOf(file, node);
  const isSingleton = library?.emptyValue !== "fresh" && operationIn(file, node, "empty");
  return library?.interned || isSingleton ? undefined : library;
}

/** `a === b || a.equals(b)` is a short cut, not a mistake. */
export function isShortCut(file: LintedFile, { parent }: TSESTree.BinaryExpression): boolean {
  if (parent.type !== "LogicalExpression") return false;
  const next = parent.right.type === "UnaryExpression" ? parent.right.argument : parent.right;
  return operationIn(file, next, "equals") !== undefined;
}

/** The key type of a written `Map<Key, Value>`, if it is an Option. */
export function optionKeyTypeOf(
  file: LintedFile,
  node: TSESTree.NewExpression | TSESTree.TSTypeReference,
): TSESTree.Node | undefined {
  const [key, value] = node.typeArguments?.params ?? [];
  const name = node.type === "NewExpression" ? node.callee : node.typeName;
  const isMap = isGlobal(file, name, "Map") || isGlobal(file, name, "ReadonlyMap");
  const library = isMap && key && value ? libraryOfAnnotation(file, key) : undefined;
  return library && !library.interned ? key : undefined;
}

/** Where a new Set or Map is given Options as its keys: the list, or the first such key. */
export function optionKeysIn(
  file: LintedFile,
  { callee, arguments: [members] }: TSESTree.NewExpression,
): TSESTree.Node | undefined {
  if (members && isGlobal(file, callee, "Set")) {
    const library = optionLibraryOf(shapeOf(file, members).content());
    return library && !library.interned ? members : undefined;
  }
  if (members?.type !== "ArrayExpression" || !isGlobal(file, callee, "Map")) return undefined;
  return members.elements
    .flatMap((entry) => (entry?.type === "ArrayExpression" && entry.elements[0]) || [])
    .find((key) => libraryByIdentity(file, key));
}
