import type { TSESTree } from "@typescript-eslint/utils";
import type { Library } from "../libraries/library.js";
import { bundled } from "../libraries/rows/bundled.js";
import type { LintedFile } from "../recognition/linted-file.js";
import { trustedAbsenceOf } from "../recognition/shapes.js";
import { fitsTypeOf, hasLiteralType, takesExpectedType } from "../rewrite/proof/inference.js";
import { hasTypeSyntax } from "../safety/narrowing.js";
import { absentLiteralOf } from "../syntax/bindings.js";
import { typeOf } from "../types/absence.js";

/** Whether a compiler checks the file, so that a fix must keep its types. */
export function isTypeChecked(file: LintedFile): boolean {
  return file.types !== undefined || hasTypeSyntax(file);
}

/** Whether a literal's widened type adds nothing to the type of `other`. */
function isAbsorbedBy(
  { types }: LintedFile,
  literal: TSESTree.Node,
  other: TSESTree.Node,
): boolean {
  const [type, wider] = [literal, other].map((node) => types && typeOf(types, node));
  if (!types || !type || !wider) return false;
  return types.checker.isTypeAssignableTo(types.checker.getBaseTypeOfLiteralType(type), wider);
}

/** Whether `result` has the same type from a callback as it had beside the `other` branch. */
export function keepsTypeInCallback(
  file: LintedFile,
  result: TSESTree.Node,
  other?: TSESTree.Node,
): boolean {
  if (!isTypeChecked(file) || absentLiteralOf(file, result)) return true;
  if (takesExpectedType(file, result)) return false;
  return (
    !hasLiteralType(file, result) || (other !== undefined && isAbsorbedBy(file, result, other))
  );
}

/** Whether the compiler takes `fallback` as the default of an Option that holds `value`. */
export function acceptsDefault(
  file: LintedFile,
  library: Library,
  fallback: TSESTree.Node,
  value: TSESTree.Node,
): boolean {
  if (!isTypeChecked(file)) return true;
  if (!library.widensDefault) return fitsTypeOf(file, fallback, value, "model");
  // `[]` and `{}` would get a type of their own, where beside the value they took its type.
  const isCollection = fallback.type === "ArrayExpression" || fallback.type === "ObjectExpression";
  return !isCollection || (library === bundled && fitsTypeOf(file, fallback, value, "model"));
}

/** Whether `map` to `value` does what `flatMap` to the strict constructor of it does. */
export function mapsLikeOf(file: LintedFile, library: Library, value: TSESTree.Node): boolean {
  const bothWrap = library.ofNull === "wraps" && library.mapToNull === "wraps";
  return bothWrap || trustedAbsenceOf(file, value) === "never";
}
