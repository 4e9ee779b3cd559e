import type { TSESTree } from "@typescript-eslint/utils";
import { memoizeInFile } from "../memoize.js";
import {
  constantInitializerOf,
  functionInView,
  reassignmentsOf,
  variableOf,
} from "../syntax/bindings.js";
import { staticNameOf } from "../syntax/expressions.js";
import { enclosingFunction, returnedBy } from "../syntax/functions.js";
import { type Absence, hasStrictNullChecks, typeOf } from "../types/absence.js";
import { declaredAbsenceOf } from "../types/declared.js";
import { absenceOf } from "../types/reliable.js";
import { writtenTypeOf } from "../types/rough.js";
import { shapeOfType } from "./checked-shape.js";
import { inferredShapeOf } from "./inferred-shape.js";
import type { LintedFile } from "./linted-file.js";
import { pipeInputOf } from "./pipes.js";
import { type Shape, UNKNOWN } from "./shape.js";
import { writtenShapeOf } from "./written-shape.js";

function checkedShapeOf(file: LintedFile, node: TSESTree.Node): Shape {
  return shapeOfType(file, file.types && typeOf(file.types, node));
}

/**
 * What is known of an expression: by the checker where it knows, else from the file alone.
 * A step of a pipe stands for the value that it gives.
 */
export const shapeOf = memoizeInFile((file: LintedFile, node: TSESTree.Node): Shape => {
  const own = checkedShapeOf(file, node);
  const checked = pipeInputOf(file, node) ? own.returned() : own;
  return checked === UNKNOWN ? inferredShapeOf(file, node) : checked;
});

/** The shape of a type as it is written. */
export function shapeOfAnnotation(file: LintedFile, node: TSESTree.TypeNode): Shape {
  const checked = shapeOfType(file, file.types && writtenTypeOf(file.types, node));
  return checked === UNKNOWN ? writtenShapeOf(file, node) : checked;
}

/** Whether the checker can be asked about null at all. */
export function hasNullTypes({ types }: LintedFile): boolean {
  return types !== undefined && hasStrictNullChecks(types);
}

/** Without `strictNullChecks` the checker drops null, and the file alone says more of it. */
export function nullAwareShapeOf(file: LintedFile, node: TSESTree.Node): Shape {
  return hasNullTypes(file) ? shapeOf(file, node) : inferredShapeOf(file, node);
}

/** Without `strictNullChecks`: what this file says, or else the declaration in another. */
function writtenAbsenceOf(file: LintedFile, node: TSESTree.Node): Absence {
  const inferred = inferredShapeOf(file, node);
  if (inferred !== UNKNOWN || !file.types) return inferred.absence;
  const declared = declaredAbsenceOf(file.types, constantInitializerOf(file, node) ?? node);
  // Such code may return null as a `User` without saying so, but hardly as an `Option<User>`.
  return declared === "never" && !shapeOf(file, node).library ? "unknown" : declared;
}

/** The checker still takes a variable or a property for null after a call that may have set it. */
function mayHaveBeenSet(file: LintedFile, node: TSESTree.Node): boolean {
  if (node.type === "MemberExpression") {
    return shapeOf(file, node.object).property(staticNameOf(node) ?? "").absence !== "always";
  }
  const variable = variableOf(file, node);
  const home = enclosingFunction(node);
  return (
    variable !== undefined &&
    reassignmentsOf(variable).some(({ identifier }) => enclosingFunction(identifier) !== home)
  );
}

/** The type of a step such as `(xs) => xs[0]` may lie, as that of the index read does. */
function absenceGivenByStep(file: LintedFile, step: TSESTree.Node): Absence {
  const fn = functionInView(file, step);
  const results = fn && !fn.async ? returnedBy(fn) : [];
  return results.every((it) => it && absenceOf(file, it) === "never") ? "never" : "unknown";
}

/** Whether a value is null or undefined. It is "unknown" where the type may lie, as for `xs[0]`. */
export function trustedAbsenceOf(file: LintedFile, node: TSESTree.Node): Absence {
  if (!hasNullTypes(file)) return writtenAbsenceOf(file, node);
  const { absence } = shapeOf(file, node);
  if (absence === "always" && mayHaveBeenSet(file, node)) return "maybe";
  if (absence !== "never") return absence;
  if (pipeInputOf(file, node)) return absenceGivenByStep(file, node);
  return checkedShapeOf(file, node) === UNKNOWN ? absence : absenceOf(file, node);
}
