import type { TSESTree } from "@typescript-eslint/utils";
import type { Library } from "../libraries/library.js";
import { enclosingFunction, type FunctionNode, returnedBy } from "../syntax/functions.js";
import { allowedAbsenceAt } from "../types/declared.js";
import { expectedShapeOf } from "./expected-shape.js";
import type { LintedFile } from "./linted-file.js";
import { optionLibraryOf } from "./shape.js";
import { hasImposedSignature, resultShapeOf } from "./signatures.js";

/** The library of the Option that a function must give: by its type, or by its other returns. */
export function libraryReturnedBy(file: LintedFile, fn: FunctionNode): Library | undefined {
  if (!fn.returnType && hasImposedSignature(file, fn)) return undefined;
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
  if (expected.absence === "maybe") return undefined;
  // Without `strictNullChecks`, the checker's word is not enough: it has dropped any `?` or `| null`.
  const isInDoubt =
    file.types &&
    expected.type &&
    expected.absence === "unknown" &&
    allowedAbsenceAt(file.types, node) !== "never";
  return (isInDoubt ? undefined : optionLibraryOf(expected)) ?? libraryOfOtherReturns(file, node);
}
