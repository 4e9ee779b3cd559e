import type { TSESTree } from "@typescript-eslint/utils";
import { signatureOf, UNWRAPPING } from "../libraries/roles.js";
import { bundled } from "../libraries/rows/bundled.js";
import { memoizeRecursive } from "../memoize.js";
import { KEEP_ELEMENTS } from "../syntax/array-methods.js";
import { absentLiteralOf, isGlobal, variableOf } from "../syntax/bindings.js";
import { mayComplete } from "../syntax/completion.js";
import { methodCallOf, staticNameOf } from "../syntax/expressions.js";
import { type FunctionNode, returnedBy, thisOwnerOf } from "../syntax/functions.js";
import { classOfThis, classShapeOf } from "./class-shape.js";
import type { LintedFile } from "./linted-file.js";
import { argumentOf, type Operation, operationOf } from "./operations.js";
import {
  ABSENT,
  NO_CONTENT,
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

/** The shape of an expression, from the imports, annotations and code of its own file. */
export const inferredShapeOf: (file: LintedFile, node: TSESTree.Node) => Shape = memoizeRecursive(
  UNKNOWN,
  (file: LintedFile, node: TSESTree.Node): Shape => {
    if (absentLiteralOf(file, node)) return ABSENT;
    const operation = operationOf(file, node);
    if (operation?.node === node) return resultShapeOf(file, operation);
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
        return operation ? of(operation.node) : callShapeOf(file, node);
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
          : writtenShapeOf(file, node.typeAnnotation);
      case "AssignmentExpression":
        return node.operator === "=" ? of(node.right) : UNKNOWN;
      case "SequenceExpression":
        return unionOf(node.expressions.slice(-1).map(of));
      case "ConditionalExpression":
        return unionOf([of(node.consequent), of(node.alternate)]);
      case "LogicalExpression":
        if (node.operator === "&&") return UNKNOWN;
        return withAbsence(unionOf([of(node.left), of(node.right)]), of(node.right).absence);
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
      case "BinaryExpression":
      case "Literal":
      case "TemplateLiteral":
        return PRESENT;
      default:
        return UNKNOWN;
    }
  },
);

function isConstAssertion({
  typeAnnotation: type,
}: TSESTree.TSAsExpression | TSESTree.TSTypeAssertion): boolean {
  return (
    type.type === "TSTypeReference" && "name" in type.typeName && type.typeName.name === "const"
  );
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
    content: () => (node.elements.length > 0 ? unionOf(node.elements.map(elementOf)) : NO_CONTENT),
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

function functionShapeOf(file: LintedFile, fn: FunctionNode): Shape {
  const declared = withAbsence(signatureShape(file, fn), "never");
  if (fn.returnType || fn.generator) return declared;
  const result = (): Shape => inferredShapeOf(file, fn.body);
  return { ...declared, returned: fn.async ? () => promiseOf(result) : result };
}

function callShapeOf(file: LintedFile, call: TSESTree.CallExpression): Shape {
  const method = methodCallOf(call);
  const first = (): Shape =>
    call.arguments[0] ? inferredShapeOf(file, call.arguments[0]) : UNKNOWN;
  if (method?.name === "resolve" && isGlobal(file, method.receiver, "Promise")) {
    return promiseOf(first);
  }
  const receiver = method ? inferredShapeOf(file, method.receiver) : UNKNOWN;
  if (method && receiver.collection) {
    if (KEEP_ELEMENTS.has(method.name)) return withAbsence(receiver, "never");
    if (method.name === "map") {
      return shape({ absence: "never", collection: "array", content: () => first().returned() });
    }
    const looksUp = ["at", "find", "findLast", "get", "pop", "shift"].includes(method.name);
    return looksUp ? withAbsence(receiver.content(), "maybe") : UNKNOWN;
  }
  return inferredShapeOf(file, call.callee).returned();
}

function resultShapeOf(file: LintedFile, operation: Operation): Shape {
  const { library, role, subject } = operation;
  const of = (node: TSESTree.Node | undefined): Shape =>
    node ? inferredShapeOf(file, node) : UNKNOWN;
  const held = (): Shape => of(subject).content();
  const mapped = (): Shape => of(argumentOf(operation, "onPresent")).returned();
  const content = (): Shape => {
    switch (role) {
      case "of":
      case "ofNullable":
        return withAbsence(of(operation.args[0]), "unknown");
      case "empty":
        return NO_CONTENT;
      case "map":
      case "mapNullable":
        return withAbsence(mapped(), "unknown");
      case "flatMap":
        return mapped().content();
      case "filter":
      case "or":
      case "orEager":
      case "peek":
        return held();
      default:
        return UNKNOWN;
    }
  };
  switch (signatureOf(role).gives) {
    case "option":
      return shape({ library, absence: "never", content });
    case "bundled":
      return shape({ library: bundled, absence: "never" });
    case "boolean":
      return PRESENT;
    default:
      if (role === "toNull" || role === "toUndefined") return withAbsence(held(), "maybe");
      if (role === "orElse") return unionOf([held(), of(operation.args[0])]);
      return UNWRAPPING.includes(role) ? held() : UNKNOWN;
  }
}

/** What a function's block returns. */
function bodyShapeOf(file: LintedFile, body: TSESTree.BlockStatement): Shape {
  const results = returnedBy(body.parent as FunctionNode).map((value) =>
    value ? inferredShapeOf(file, value) : ABSENT,
  );
  return unionOf(mayComplete(body) && results.length > 0 ? [...results, ABSENT] : results);
}
