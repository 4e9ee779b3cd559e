import type { TSESTree } from "@typescript-eslint/utils";
import type { Library } from "../libraries/library.js";
import { inferredShapeOf } from "./inferred-shape.js";
import type { LintedFile } from "./linted-file.js";
import { optionLibraryOf } from "./shape.js";
import { shapeOf, trustedAbsenceOf } from "./shapes.js";

/** These are never an Option, and the checker need not be asked. */
const PLAIN_VALUES = new Set([
  "ArrayExpression",
  "ArrowFunctionExpression",
  "BinaryExpression",
  "FunctionExpression",
  "Literal",
  "ObjectExpression",
  "TemplateLiteral",
  "UnaryExpression",
]);

/** The library of an expression that is an Option whenever it is not null or undefined. */
export function libraryOf(file: LintedFile, node: TSESTree.Node): Library | undefined {
  return PLAIN_VALUES.has(node.type) ? undefined : optionLibraryOf(shapeOf(file, node));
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

/** The library of an expression that is an Option and cannot be null or undefined instead. */
export function libraryOfSureOption(file: LintedFile, node: TSESTree.Node): Library | undefined {
  const library = libraryOf(file, node);
  const isSure =
    library && trustedAbsenceOf(file, node) === "never" && !isAssignedLater(file, node);
  return isSure ? library : undefined;
}
