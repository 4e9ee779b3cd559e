import type { TSESTree } from "@typescript-eslint/utils";
import type * as ts from "typescript";
import { staticNameOf } from "../syntax/expressions.js";
import { enclosingFunction, type FunctionNode } from "../syntax/functions.js";
import { shapeOfType } from "./checked-shape.js";
import { inferredShapeOf } from "./inferred-shape.js";
import type { LintedFile } from "./linted-file.js";
import { argumentOf, operationOf } from "./operations.js";
import { type Shape, shape, UNKNOWN } from "./shape.js";
import { hasNullTypes } from "./shapes.js";
import { annotatedShapeOf, writtenShapeOf } from "./written-shape.js";

function expectedResultOf(file: LintedFile, fn: FunctionNode | undefined): Shape {
  if (!fn || fn.generator) return UNKNOWN;
  const declared = fn.returnType
    ? writtenShapeOf(file, fn.returnType)
    : writtenExpectationOf(file, fn).returned();
  return fn.async ? declared.awaited() : declared;
}

function expectedArgumentOf(
  file: LintedFile,
  call: TSESTree.CallExpression,
  node: TSESTree.Node,
): Shape {
  const operation = operationOf(file, call);
  if (!operation) {
    const index = call.arguments.findIndex((argument) => argument === node);
    return inferredShapeOf(file, call.callee).parameter(index);
  }
  const { role, library } = operation;
  const option = shape({ library, absence: "never" });
  if (role === "flatMap" || role === "or") return shape({ returned: () => option });
  return role === "orEager" || argumentOf(operation, "other") === node ? option : UNKNOWN;
}

function writtenExpectationOf(file: LintedFile, node: TSESTree.Node): Shape {
  const { parent } = node;
  switch (parent?.type) {
    case "VariableDeclarator":
      return annotatedShapeOf(file, parent.id);
    case "AssignmentPattern":
      return annotatedShapeOf(file, parent.left);
    case "AccessorProperty":
    case "PropertyDefinition":
      return annotatedShapeOf(file, parent);
    case "TSAsExpression":
    case "TSSatisfiesExpression":
      return writtenShapeOf(file, parent.typeAnnotation);
    case "AssignmentExpression":
      return parent.right === node ? inferredShapeOf(file, parent.left) : UNKNOWN;
    case "ReturnStatement":
      return expectedResultOf(file, enclosingFunction(parent));
    case "ArrowFunctionExpression":
      return parent.body === node ? expectedResultOf(file, parent) : UNKNOWN;
    case "ConditionalExpression":
      return parent.test === node ? UNKNOWN : writtenExpectationOf(file, parent);
    case "CallExpression":
      return parent.callee === node ? UNKNOWN : expectedArgumentOf(file, parent, node);
    case "ArrayExpression":
      return writtenExpectationOf(file, parent).content();
    case "Property": {
      const name = parent.value === node ? staticNameOf(parent) : undefined;
      return name === undefined
        ? UNKNOWN
        : writtenExpectationOf(file, parent.parent).property(name);
    }
    default:
      return UNKNOWN;
  }
}

/** What the place where an expression stands asks for. */
export function expectedShapeOf(file: LintedFile, node: TSESTree.Node): Shape {
  const tsNode = file.types?.nodeOf(node) as ts.Expression | undefined;
  const checked = shapeOfType(file, tsNode && file.types?.checker.getContextualType(tsNode));
  // The checker asks an async function for a value or a promise of it.
  const isResult =
    node.parent?.type === "ReturnStatement" || node.parent === enclosingFunction(node);
  const expected = isResult && enclosingFunction(node)?.async ? checked.awaited() : checked;
  if (expected !== UNKNOWN && hasNullTypes(file)) return expected;
  // Without `strictNullChecks`, only the source shows a `?` or a `| null`.
  const written = writtenExpectationOf(file, node);
  return written.library ? written : expected;
}
