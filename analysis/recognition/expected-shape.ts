import type { TSESTree } from "@typescript-eslint/utils";
import type * as ts from "typescript";
import type { Types } from "../source.js";
import { absentLiteralOf, variableOf } from "../syntax/bindings.js";
import { staticNameOf } from "../syntax/expressions.js";
import { enclosingFunction, type FunctionNode } from "../syntax/functions.js";
import { typeOf } from "../types/absence.js";
import { shapeOfType } from "./checked-shape.js";
import { classOfThis, membersOf } from "./class-shape.js";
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
  call: TSESTree.CallExpression | TSESTree.NewExpression,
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

/** With no annotation, a variable or a field that starts as null or undefined is meant to hold it. */
function startsAbsent(file: LintedFile, target: TSESTree.Node): boolean {
  const isAbsent = (value: TSESTree.Node | null | undefined): boolean =>
    !value || absentLiteralOf(file, value) !== undefined;
  const declarator = variableOf(file, target)?.defs[0]?.node;
  if (declarator?.type === "VariableDeclarator")
    return !declarator.id.typeAnnotation && isAbsent(declarator.init);
  if (target.type !== "MemberExpression" || target.object.type !== "ThisExpression") return false;
  const owner = classOfThis(target);
  if (!owner) return false;
  const { declared, assigned } = membersOf(owner.node)[owner.side];
  const name = staticNameOf(target) ?? "";
  const field = declared.get(name)?.[0];
  if (field && (field.type !== "PropertyDefinition" || field.typeAnnotation)) return false;
  return isAbsent(field?.value ?? assigned.get(name)?.[0]?.right);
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
      return parent.right === node && !startsAbsent(file, parent.left)
        ? inferredShapeOf(file, parent.left)
        : UNKNOWN;
    case "ReturnStatement":
      return expectedResultOf(file, enclosingFunction(parent));
    case "ArrowFunctionExpression":
      return parent.body === node ? expectedResultOf(file, parent) : UNKNOWN;
    case "ConditionalExpression":
      return parent.test === node ? UNKNOWN : writtenExpectationOf(file, parent);
    case "LogicalExpression":
      return parent.right === node ? writtenExpectationOf(file, parent) : UNKNOWN;
    case "CallExpression":
    case "NewExpression":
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

function contextualTypeOf(types: Types, node: TSESTree.Node): ts.Type | undefined {
  let value = node;
  while (/^(Conditional|Logical)Expression$/.test(value.parent?.type ?? ""))
    value = value.parent as TSESTree.Node;
  // For `this.field = value`, the checker's contextual type leaves out the field's `?`.
  if (
    value.parent?.type === "AssignmentExpression" &&
    value.parent.left.type === "MemberExpression"
  ) {
    return typeOf(types, value.parent.left);
  }
  const tsNode = types.nodeOf(node) as ts.Expression | undefined;
  return tsNode && types.checker.getContextualType(tsNode);
}

/** The type that is expected where an expression stands: the compiler's "contextual type". */
export function expectedShapeOf(file: LintedFile, node: TSESTree.Node): Shape {
  const checked = shapeOfType(file, file.types && contextualTypeOf(file.types, node));
  // The checker asks an async function for a value or a promise of it.
  const isResult =
    node.parent?.type === "ReturnStatement" || node.parent === enclosingFunction(node);
  const expected = isResult && enclosingFunction(node)?.async ? checked.awaited() : checked;
  if (expected !== UNKNOWN && hasNullTypes(file)) return expected;
  // Without `strictNullChecks`, only the source shows a `?` or a `| null`.
  const written = writtenExpectationOf(file, node);
  return written.library ? written : expected;
}
