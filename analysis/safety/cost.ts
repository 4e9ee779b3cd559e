import type { TSESTree } from "@typescript-eslint/utils";
import { signatureOf } from "../libraries/roles.js";
import { classOfThis, membersOf } from "../recognition/class-shape.js";
import type { LintedFile } from "../recognition/linted-file.js";
import { argumentOf, type Operation, operationOf } from "../recognition/operations.js";
import { shapeOf } from "../recognition/shapes.js";
import { textOf } from "../source.js";
import { functionInView, variableOf } from "../syntax/bindings.js";
import { methodCallOf, unwrap } from "../syntax/expressions.js";
import { type FunctionNode, isFunction } from "../syntax/functions.js";
import { descendantsOf } from "../syntax/walk.js";
import { isLoop } from "./callback.js";

const PURE_GLOBALS = new RegExp(
  "^(" +
    [
      "String|Number|Boolean|BigInt|Symbol|parseInt|parseFloat|isNaN|isFinite",
      "(en|de)codeURI(Component)?",
      "Math\\.(?!random)\\w+",
      "(Number|String|Symbol)\\.\\w+",
      "Array\\.(of|isArray)",
      "Object\\.(create|freeze|is|hasOwn|keys|values|entries)",
      "Promise\\.(resolve|reject)",
    ].join("|") +
    ")$",
);
const EMPTY_COLLECTIONS = new Set(["Array", "Map", "Object", "Set", "WeakMap", "WeakSet"]);
/** Methods that only strings and numbers have, and `toString`. */
const PRIMITIVE_METHODS =
  /^(to(Locale)?(Lower|Upper)Case|trim(Start|End)?|pad(Start|End)|(starts|ends)With|charAt|(charCode|codePoint)At|substring|toFixed|toString|valueOf)$/;
const COLLECTION_READS = new Set([
  "at",
  "concat",
  "get",
  "has",
  "includes",
  "indexOf",
  "join",
  "slice",
]);

function globalNameOf(file: LintedFile, callee: TSESTree.Node): string | undefined {
  const root = callee.type === "MemberExpression" ? callee.object : callee;
  return root.type === "Identifier" && !variableOf(file, root) ? textOf(file, callee) : undefined;
}

function isPureBuiltIn(file: LintedFile, call: TSESTree.CallExpression): boolean {
  if (PURE_GLOBALS.test(globalNameOf(file, call.callee) ?? "")) return true;
  const method = methodCallOf(call);
  if (!method) return false;
  if (PRIMITIVE_METHODS.test(method.name)) return true;
  const { collection, type } = shapeOf(file, method.receiver);
  if (collection) return COLLECTION_READS.has(method.name);
  const flags = file.types?.ts.TypeFlags;
  const isPrimitive = flags && type && type.flags & (flags.StringLike | flags.NumberLike);
  return Boolean(isPrimitive) && !call.arguments.some(isFunction);
}

function methodInView(call: TSESTree.CallExpression): FunctionNode | undefined {
  const method = methodCallOf(call);
  const owner = method?.receiver.type === "ThisExpression" ? classOfThis(call) : undefined;
  const member =
    method && owner && membersOf(owner.node)[owner.side].declared.get(method.name)?.at(-1);
  const value = member && "value" in member ? member.value : undefined;
  return value && isFunction(value) ? value : undefined;
}

/** The callbacks that an operation runs; undefined if it does other work. */
function callbacksOf(operation: Operation): TSESTree.Node[] | undefined {
  const { role, library, args } = operation;
  if (library.kind === "lazy" || ["take", "fill", "swap"].includes(role)) return undefined;
  if (signatureOf(role).creates) return role === "create" ? args.filter(isFunction) : [];
  return (["onPresent", "onEmpty"] as const).flatMap((it) => argumentOf(operation, it) ?? []);
}

/** Accepts a dotted name, and also its last part alone. */
function isAllowed(file: LintedFile, callee: TSESTree.Node, allowed: readonly string[]): boolean {
  const name = textOf(file, unwrap(callee)).replace(/\s|[?!](?=\.)/g, "");
  return allowed.some((it) => name === it || name.endsWith(`.${it}`));
}

/** The functions that evaluating this one node runs; undefined if it does real work itself. */
function workOf(
  file: LintedFile,
  node: TSESTree.Node,
  allowed: readonly string[],
): (FunctionNode | undefined)[] | undefined {
  switch (node.type) {
    case "AssignmentExpression":
    case "AwaitExpression":
    case "ImportExpression":
    case "UpdateExpression":
    case "YieldExpression":
      return undefined;
    case "UnaryExpression":
      return node.operator === "delete" ? undefined : [];
    case "TaggedTemplateExpression":
      return isAllowed(file, node.tag, allowed) ? [] : undefined;
    case "NewExpression": {
      const isCollection =
        EMPTY_COLLECTIONS.has(globalNameOf(file, node.callee) ?? "") ||
        shapeOf(file, node).library?.kind === "collection";
      const isEmpty = isCollection && node.arguments.length === 0;
      return isEmpty || isAllowed(file, node.callee, allowed) ? [] : undefined;
    }
    case "CallExpression": {
      if (isAllowed(file, node.callee, allowed)) return [];
      const operation = operationOf(file, node);
      if (operation) return callbacksOf(operation)?.map((it) => functionInView(file, it));
      return isPureBuiltIn(file, node)
        ? []
        : [functionInView(file, node.callee) ?? methodInView(node)];
    }
    default:
      return isLoop(node) || node.type === "ThrowStatement" ? undefined : [];
  }
}

/** Whether evaluating an expression does real work. `allowed` names callees that count as cheap. */
export function isCostly(
  file: LintedFile,
  node: TSESTree.Node,
  allowed: readonly string[] = [],
): boolean {
  const running = new Set<TSESTree.Node>();
  const cheap = new Set<TSESTree.Node>();
  const runsCostly = (fn: FunctionNode | undefined): boolean => {
    if (!fn || running.has(fn)) return true;
    if (cheap.has(fn)) return false;
    running.add(fn);
    const costly = [...fn.params, fn.body].some(hasWork);
    running.delete(fn);
    cheap.add(fn);
    return costly;
  };
  const hasWork = (root: TSESTree.Node): boolean => {
    for (const part of descendantsOf(root, (it) => !isFunction(it))) {
      if (workOf(file, part, allowed)?.some(runsCostly) ?? true) return true;
    }
    return false;
  };
  return hasWork(node);
}
