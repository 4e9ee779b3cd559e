import type { TSESTree } from "@typescript-eslint/utils";
import type { Library } from "../libraries/library.js";
import { checksResults } from "../libraries/table.js";
import { inferredShapeOf } from "./inferred-shape.js";
import type { LintedFile } from "./linted-file.js";
import { mayBeOption, mayNameOption } from "./may-be-option.js";
import { optionLibraryOf, type Shape } from "./shape.js";
import { shapeOf, shapeOfAnnotation, trustedAbsenceOf } from "./shapes.js";

/** The library of an expression of the type `Option<T>`, with or without `| null | undefined`. */
export function libraryOf(file: LintedFile, node: TSESTree.Node): Library | undefined {
  return mayBeOption(file, node) ? optionLibraryOf(shapeOf(file, node)) : undefined;
}

/** The library of a shape that is an Option, or a Result where `settings.optional.results` is on. */
export function optionOrResultOf(file: LintedFile, { library }: Shape): Library | undefined {
  const isChecked = library?.standsForNull ?? (library?.holdsError && checksResults(file.table));
  return isChecked ? library : undefined;
}

/** As {@link libraryOf}, for the rules that check Results too. */
export function libraryOrResultOf(file: LintedFile, node: TSESTree.Node): Library | undefined {
  return mayBeOption(file, node) ? optionOrResultOf(file, shapeOf(file, node)) : undefined;
}

/** The library of a written type that is an Option, apart from null and undefined. */
export function libraryOfAnnotation(
  file: LintedFile,
  node: TSESTree.TypeNode,
): Library | undefined {
  return mayNameOption(file, node) ? optionLibraryOf(shapeOfAnnotation(file, node)) : undefined;
}

/** `field!: T`, `static field: T` and `let later: T` are undefined at first, whatever the type says. */
function isAssignedLater(file: LintedFile, node: TSESTree.Node): boolean {
  const { types } = file;
  const tsNode = types?.nodeOf(node);
  const declaration = tsNode && types?.checker.getSymbolAtLocation(tsNode)?.valueDeclaration;
  if (!types || !declaration) return false;
  if (types.ts.isPropertyDeclaration(declaration)) {
    const isStatic = types.ts.getCombinedModifierFlags(declaration) & types.ts.ModifierFlags.Static;
    return Boolean(declaration.exclamationToken ?? (isStatic && !declaration.initializer));
  }
  const isUnset =
    types.ts.isVariableDeclaration(declaration) && declaration.type && !declaration.initializer;
  return (
    Boolean(isUnset) &&
    inferredShapeOf(file, node).absence === "unknown" &&
    !(declaration.parent.flags & types.ts.NodeFlags.Const)
  );
}

/** Whether an expression cannot be null or undefined. */
export function isNeverAbsent(file: LintedFile, node: TSESTree.Node): boolean {
  return trustedAbsenceOf(file, node) === "never" && !isAssignedLater(file, node);
}

/** The library of an expression that is an Option and cannot be null or undefined instead. */
export function libraryOfSureOption(file: LintedFile, node: TSESTree.Node): Library | undefined {
  const library = libraryOf(file, node);
  return library && isNeverAbsent(file, node) ? library : undefined;
}
