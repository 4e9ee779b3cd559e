import type { TSESTree } from "@typescript-eslint/utils";
import { signatureOf, UNWRAPPING } from "../libraries/roles.js";
import { bundled } from "../libraries/rows/bundled.js";
import { KEEP_ELEMENTS } from "../syntax/array-methods.js";
import { isGlobal } from "../syntax/bindings.js";
import { methodCallOf } from "../syntax/expressions.js";
import { functionReferenceOf } from "./functions.js";
import { inferredShapeOf } from "./inferred-shape.js";
import type { LintedFile } from "./linted-file.js";
import { argumentOf, type Operation } from "./operations.js";
import {
  instanceOf,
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
import { runeShapeOf } from "./svelte-shapes.js";
import { vueShapeOf } from "./vue-shapes.js";

const LOOK_UPS = new Set(["at", "find", "findLast", "get", "pop", "shift"]);

const arrayOf = (content: () => Shape): Shape =>
  shape({ absence: "never", collection: "array", content: once(content) });

function collectionCallShapeOf(receiver: Shape, name: string, argument: () => Shape): Shape {
  if (KEEP_ELEMENTS.has(name)) return withAbsence(receiver, "never");
  if (LOOK_UPS.has(name)) return withAbsence(receiver.content(), "maybe");
  if (name === "values") return shape({ absence: "never", content: receiver.content });
  return name === "map" ? arrayOf(() => argument().returned()) : UNKNOWN;
}

function settledShapeOf(file: LintedFile, { elements }: TSESTree.ArrayExpression): Shape {
  if (elements.some((it) => it?.type === "SpreadElement")) return UNKNOWN;
  return shape({
    property(index) {
      const element = elements[Number(index)];
      return element ? inferredShapeOf(file, element).awaited() : UNKNOWN;
    },
  });
}

/** What a call gives, by the file alone: of a function in view, or of a built-in. */
export function callShapeOf(file: LintedFile, call: TSESTree.CallExpression): Shape {
  const method = methodCallOf(call);
  const [argument, ...others] = call.arguments;
  const first = (): Shape => (argument ? inferredShapeOf(file, argument) : UNKNOWN);
  const lift = functionReferenceOf(file, call.callee).meanings.find(({ role }) => role === "lift");
  if (lift) return shape({ absence: "never", returned: () => instanceOf(lift.library) });
  if (method) {
    const { name } = method;
    if (name === "resolve" && isGlobal(file, method.receiver, "Promise")) return promiseOf(first);
    if (
      name === "all" &&
      argument?.type === "ArrayExpression" &&
      isGlobal(file, method.receiver, "Promise")
    ) {
      return promiseOf(() => settledShapeOf(file, argument));
    }
    if (name === "values" && isGlobal(file, method.receiver, "Object")) {
      return arrayOf(() => first().content());
    }
    const receiver = inferredShapeOf(file, method.receiver);
    if (receiver.collection) return collectionCallShapeOf(receiver, name, first);
    if (name === "then" && others.length === 0 && receiver.awaited() !== receiver) {
      return promiseOf(() => first().returned());
    }
  }
  return (
    vueShapeOf(file, call) ??
    runeShapeOf(file, call) ??
    inferredShapeOf(file, call.callee).returned()
  );
}

/** What a library's operation gives. */
export function operationShapeOf(file: LintedFile, operation: Operation): Shape {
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
      case "flatten":
        return held().content();
      case "filter":
      case "or":
      case "orEager":
      case "mapError":
      case "peek":
        return held();
      default:
        return UNKNOWN;
    }
  };
  switch (signatureOf(role).gives) {
    case "option":
      return instanceOf(library, once(content));
    case "bundled":
      return instanceOf(bundled);
    case "boolean":
      return PRESENT;
    default:
      if (library.resolvesTo) return promiseOf(() => UNKNOWN);
      if (role === "toNull" || role === "toUndefined") return withAbsence(held(), "maybe");
      if (role === "orElse") return unionOf([held(), of(operation.args[0])]);
      return UNWRAPPING.includes(role) ? held() : UNKNOWN;
  }
}
