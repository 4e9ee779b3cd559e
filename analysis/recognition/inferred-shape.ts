import type { TSESTree } from "@typescript-eslint/utils";
import { memoizeRecursive } from "../memoize.js";
import { absentLiteralOf, variableOf } from "../syntax/bindings.js";
import { isConstAssertion, staticNameOf } from "../syntax/expressions.js";
import { type FunctionNode, thisOwnerOf } from "../syntax/functions.js";
import { bodyShapeOf } from "./body-shape.js";
import { callShapeOf, operationShapeOf } from "./call-shape.js";
import { classOfThis, classShapeOf } from "./class-shape.js";
import type { LintedFile } from "./linted-file.js";
import { narrowedShapeOf } from "./nullable-values.js";
import { operationOf } from "./operations.js";
import { pipeInputOf, pipelineOf } from "./pipes.js";
import {
  ABSENT,
  doubted,
  NO_CONTENT,
  once,
  PRESENT,
  promiseOf,
  type Shape,
  shape,
  unionOf,
  UNKNOWN,
  withAbsence,
} from "./shape.js";
import { elementShapeOf, variableShapeOf } from "./variable-shape.js";
import { namedShape, signatureShape, writtenShapeOf } from "./written-shape.js";

/**
 * The shape of an expression, from the imports, annotations and code of its own file.
 * A step of a pipe stands for the value that it gives.
 */
export const inferredShapeOf: (file: LintedFile, node: TSESTree.Node) => Shape = memoizeRecursive(
  UNKNOWN,
  (file: LintedFile, node: TSESTree.Node): Shape => {
    if (absentLiteralOf(file, node)) return ABSENT;
    const operation = operationOf(file, node);
    if (operation?.node === node) return operationShapeOf(file, operation);
    const own = ownShapeOf(file, node);
    return pipeInputOf(file, node) ? own.returned() : own;
  },
);

function ownShapeOf(file: LintedFile, node: TSESTree.Node): Shape {
  const of = (part: TSESTree.Node): Shape => inferredShapeOf(file, part);
  switch (node.type) {
    case "Identifier": {
      const variable = variableOf(file, node);
      return variable ? variableShapeOf(file, variable) : UNKNOWN;
    }
    case "ThisExpression":
      return thisShapeOf(file, node);
    case "MemberExpression": {
      const name = staticNameOf(node);
      if (node.computed) return elementShapeOf(of(node.object), name);
      return name === undefined ? UNKNOWN : of(node.object).property(name);
    }
    case "CallExpression":
      return pipeResultOf(file, node) ?? callShapeOf(file, node);
    case "NewExpression":
      return withAbsence(namedShape(file, node.callee, node.typeArguments), "never");
    case "AwaitExpression":
      return of(node.argument).awaited();
    case "ChainExpression":
      return withAbsence(of(node.expression), "maybe");
    case "TSNonNullExpression":
      return withAbsence(of(node.expression), "unknown");
    case "TSSatisfiesExpression":
      return of(node.expression);
    case "TSAsExpression":
    case "TSTypeAssertion":
      return isConstAssertion(node)
        ? { ...of(node.expression), collection: undefined, isReadonly: () => true }
        : doubted(writtenShapeOf(file, node.typeAnnotation));
    case "AssignmentExpression":
      return node.operator === "=" ? of(node.right) : UNKNOWN;
    case "SequenceExpression":
      return unionOf(node.expressions.slice(-1).map(of));
    case "ConditionalExpression":
      return unionOf([of(node.consequent), of(node.alternate)]);
    case "LogicalExpression":
      return node.operator === "&&" ? UNKNOWN : fallbackShapeOf(of(node.left), of(node.right));
    case "ArrayExpression":
      return arrayShapeOf(file, node);
    case "ObjectExpression":
      return objectShapeOf(file, node);
    case "ArrowFunctionExpression":
    case "FunctionDeclaration":
    case "FunctionExpression":
      return functionShapeOf(file, node);
    case "BlockStatement":
      return bodyShapeOf(file, node);
    case "UnaryExpression":
      return node.operator === "void" ? UNKNOWN : PRESENT;
    case "BinaryExpression":
    case "Literal":
    case "TemplateLiteral":
      return PRESENT;
    default:
      return UNKNOWN;
  }
}

/** A pipe gives what its last step does. `stream.pipe(sink)` is no such pipe. */
function pipeResultOf(file: LintedFile, call: TSESTree.CallExpression): Shape | undefined {
  const steps = call.callee.type === "Identifier" ? pipelineOf(file, call) : undefined;
  const last = operationOf(file, call)?.node ?? steps?.at(-1);
  return last && inferredShapeOf(file, last);
}

/** `first ?? second` and `first || second`. */
function fallbackShapeOf(first: Shape, second: Shape): Shape {
  const absence = second.absence === "always" ? "maybe" : second.absence;
  return withAbsence(unionOf([first, second]), absence);
}

function thisShapeOf(file: LintedFile, node: TSESTree.ThisExpression): Shape {
  const owner = classOfThis(node);
  if (owner) return classShapeOf(file, owner.node, owner.side);
  const { parent } = thisOwnerOf(node);
  return parent?.type === "Property" ? inferredShapeOf(file, parent.parent) : UNKNOWN;
}

function arrayShapeOf(file: LintedFile, node: TSESTree.ArrayExpression): Shape {
  const elementOf = (element: TSESTree.Node | null): Shape => {
    if (element?.type === "SpreadElement") return inferredShapeOf(file, element.argument).content();
    return element ? inferredShapeOf(file, element) : ABSENT;
  };
  return shape({
    absence: "never",
    collection: "array",
    content: once(() =>
      node.elements.length > 0 ? unionOf(node.elements.map(elementOf)) : NO_CONTENT,
    ),
  });
}

function objectShapeOf(file: LintedFile, node: TSESTree.ObjectExpression): Shape {
  return shape({
    absence: "never",
    property(name) {
      const property = node.properties.findLast(
        (it) => it.type === "SpreadElement" || (it.kind !== "set" && staticNameOf(it) === name),
      );
      if (property?.type !== "Property") return UNKNOWN;
      const value = inferredShapeOf(file, property.value);
      // The property may have been written since.
      return property.kind === "get" ? value.returned() : withAbsence(value, "unknown");
    },
  });
}

export function functionShapeOf(file: LintedFile, fn: FunctionNode): Shape {
  const declared = withAbsence(signatureShape(file, fn), "never");
  if (fn.returnType || fn.generator) return declared;
  const result = (): Shape =>
    (fn.body.type === "BlockStatement" ? inferredShapeOf : narrowedShapeOf)(file, fn.body);
  return { ...declared, returned: fn.async ? () => promiseOf(result) : result };
}
