import type { TSESTree } from "@typescript-eslint/utils";
import type { Library } from "../libraries/library.js";
import { absentLiteralOf } from "../syntax/bindings.js";
import { enclosingFunction, type FunctionNode, returnedBy } from "../syntax/functions.js";
import { expectedShapeOf } from "./expected-shape.js";
import type { LintedFile } from "./linted-file.js";
import { optionLibraryOf } from "./shape.js";
import { isDictated, resultShapeOf } from "./signatures.js";

/** The library of the Option that a function must give: by its type, or by its other returns. */
export function libraryReturnedBy(file: LintedFile, fn: FunctionNode): Library | undefined {
  if (!fn.returnType && isDictated(file, fn)) return undefined;
  const result = resultShapeOf(file, fn);
  return fn.returnType && result.absence === "maybe" ? undefined : optionLibraryOf(result);
}

function libraryOfOtherReturns(file: LintedFile, node: TSESTree.Node): Library | undefined {
  let result = node;
  while (result.parent?.type === "ConditionalExpression") result = result.parent;
  const fn = enclosingFunction(result);
  const isReturned = fn && !fn.returnType && returnedBy(fn).some((it) => it === result);
  return isReturned ? libraryReturnedBy(file, fn) : undefined;
}

/** The library of the Option that is expected where a null or an undefined stands. */
export function libraryExpectedAt(file: LintedFile, node: TSESTree.Node): Library | undefined {
  const expected = expectedShapeOf(file, node);
  // Without `strictNullChecks`, an optional parameter or property of another file looks required.
  const isHandedOver = /^(Assignment|Call|New)Expression$|^Property$/.test(node.parent?.type ?? "");
  const mayBeOptional =
    isHandedOver &&
    expected.type &&
    expected.absence === "unknown" &&
    absentLiteralOf(file, node) === "undefined";
  if (expected.absence === "maybe" || mayBeOptional) return undefined;
  return optionLibraryOf(expected) ?? libraryOfOtherReturns(file, node);
}
