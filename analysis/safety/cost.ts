import type { TSESTree } from "@typescript-eslint/utils";
import { signatureOf } from "../libraries/roles.js";
import { classOfThis, membersOf } from "../recognition/class-shape.js";
import type { LintedFile } from "../recognition/linted-file.js";
import { argumentOf, type Operation, operationOf } from "../recognition/operations.js";
import { UNKNOWN } from "../recognition/shape.js";
import { shapeOf } from "../recognition/shapes.js";
import { textOf } from "../source.js";
import { constantInitializerOf, functionInView, variableOf } from "../syntax/bindings.js";
import { methodCallOf, staticNameOf, unwrap } from "../syntax/expressions.js";
import { type FunctionNode, isFunction } from "../syntax/functions.js";
import { descendantsOf } from "../syntax/walk.js";
import { isLoop } from "../syntax/statements.js";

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
/** Methods that only strings and numbers have, and a few that all objects or functions have. */
const PRIMITIVE_METHODS =
  /^(to(Locale)?(Lower|Upper)Case|trim(Start|End)?|pad(Start|End)|(starts|ends)With|charAt|(charCode|codePoint)At|substring|toFixed|toString|valueOf|bind)$/;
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
  if (shapeOf(file, method.receiver).collection) return COLLECTION_READS.has(method.name);
  return isPrimitive(file, method.receiver) && !call.arguments.some(isFunction);
}

function isPrimitive(file: LintedFile, node: TSESTree.Node): boolean {
  if (node.type === "TemplateLiteral" || (node.type === "Literal" && !("regex" in node)))
    return true;
  const { type, isDeclaredPresent } = shapeOf(file, node);
  const flags = file.types?.ts.TypeFlags;
  return (
    isDeclaredPresent ||
    Boolean(flags && type && type.flags & (flags.StringLike | flags.NumberLike))
  );
}

/** `List.empty()`, as collection libraries write it. */
function isEmptyCollection(file: LintedFile, call: TSESTree.CallExpression): boolean {
  return call.arguments.length === 0 && /^[A-Z]\w*\.empty$/.test(textOf(file, call.callee));
}

/** The member of `this`, of a class or of a constant object in this file. */
function memberInView(
  file: LintedFile,
  receiver: TSESTree.Node,
  name: string,
): TSESTree.Node | undefined {
  const own = receiver.type === "ThisExpression" ? classOfThis(receiver) : undefined;
  if (own) return membersOf(own.node)[own.side].declared.get(name)?.at(-1);
  const holder = constantInitializerOf(file, receiver) ?? variableOf(file, receiver)?.defs[0]?.node;
  if (holder?.type === "ClassDeclaration")
    return membersOf(holder).static.declared.get(name)?.at(-1);
  return holder?.type === "ObjectExpression"
    ? holder.properties.findLast((it) => it.type === "SpreadElement" || staticNameOf(it) === name)
    : undefined;
}

function methodInView(file: LintedFile, call: TSESTree.CallExpression): FunctionNode | undefined {
  const method = methodCallOf(call);
  const member = method && memberInView(file, method.receiver, method.name);
  if (!member || !("key" in member && "value" in member) || !member.value) return undefined;
  return "kind" in member && member.kind === "get" ? undefined : functionInView(file, member.value);
}

/** The callbacks that an operation runs; undefined if it does other work. */
function callbacksOf(file: LintedFile, operation: Operation): TSESTree.Node[] | undefined {
  const { role, library, args } = operation;
  if (library.isLazy) return signatureOf(role).creates ? [] : undefined;
  if (["take", "fill", "swap"].includes(role)) return undefined;
  const isCallable = (node: TSESTree.Node): boolean =>
    functionInView(file, node) !== undefined || shapeOf(file, node).returned() !== UNKNOWN;
  if (signatureOf(role).creates) return role === "create" ? args.filter(isCallable) : [];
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
        shapeOf(file, node).library?.holdsMany;
      const isEmpty = isCollection && node.arguments.length === 0;
      return isEmpty || isAllowed(file, node.callee, allowed) ? [] : undefined;
    }
    case "CallExpression": {
      if (isAllowed(file, node.callee, allowed)) return [];
      const operation = operationOf(file, node);
      if (operation) return callbacksOf(file, operation)?.map((it) => functionInView(file, it));
      return isPureBuiltIn(file, node) || isEmptyCollection(file, node)
        ? []
        : [functionInView(file, node.callee) ?? methodInView(file, node)];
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
