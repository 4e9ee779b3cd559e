import type { TSESTree } from "@typescript-eslint/utils";
import { signatureOf } from "../libraries/roles.js";
import { DEEPEST_CALL } from "../presence/flow.js";
import {
  classDeclarationNamedBy,
  functionNamedBy,
  type Located,
} from "../presence/helpers/callees.js";
import { signalReadBy } from "../presence/signals.js";
import type { LintedFile } from "../recognition/linted-file.js";
import { argumentOf, type Operation, operationOf } from "../recognition/operations.js";
import { UNKNOWN } from "../recognition/shape.js";
import { shapeOf } from "../recognition/shapes.js";
import { textOf } from "../source.js";
import { functionInView, variableOf } from "../syntax/bindings.js";
import { unwrap } from "../syntax/expressions.js";
import { enclosingFunction, isFunction } from "../syntax/functions.js";
import { isLoop } from "../syntax/statements.js";
import { contains, descendantsOf } from "../syntax/walk.js";
import { isKnownCheap } from "./cheap-calls.js";

/** The functions and classes that some code runs. Undefined stands for work, or for unknown code. */
type Runs = readonly (Located | undefined)[];

const NOTHING: Runs = [];
const WORK: Runs = [undefined];

function runByOperation(file: LintedFile, operation: Operation): Runs {
  const { role, library, args } = operation;
  const { creates } = signatureOf(role);
  if (library.isLazy) return creates ? NOTHING : WORK;
  if (["take", "fill", "swap"].includes(role)) return WORK;
  if (creates && role !== "create") return NOTHING;
  const isCallable = (node: TSESTree.Node): boolean =>
    functionInView(file, node) !== undefined || shapeOf(file, node).returned() !== UNKNOWN;
  const callbacks = creates
    ? args.filter(isCallable)
    : (["onPresent", "onEmpty"] as const).flatMap((it) => argumentOf(operation, it) ?? []);
  return callbacks.map((it) => functionNamedBy(file, it));
}

/** Accepts a dotted name, and also its last part alone. */
function isAllowed(file: LintedFile, callee: TSESTree.Node, allowed: readonly string[]): boolean {
  const name = textOf(file, unwrap(callee)).replace(/\s|[?!](?=\.)/g, "");
  return allowed.some((it) => name === it || name.endsWith(`.${it}`));
}

/** A write that nobody outside sees: to a variable of `owner`, or to `this.x` in a constructor. */
function isLocalWrite({ file, node: owner }: Located, target: TSESTree.Node): boolean {
  if (target.type === "MemberExpression") {
    return target.object.type === "ThisExpression" && owner.type === "ClassDeclaration";
  }
  const declared = variableOf(file, target)?.identifiers[0];
  return (
    declared !== undefined && contains(owner, declared) && Boolean(enclosingFunction(declared))
  );
}

/** What evaluating this one node of `owner` runs, apart from what its children do. */
function runBy(owner: Located, node: TSESTree.Node, allowed: readonly string[]): Runs {
  const { file } = owner;
  switch (node.type) {
    case "AssignmentExpression":
      return isLocalWrite(owner, node.left) ? NOTHING : WORK;
    case "UpdateExpression":
      return isLocalWrite(owner, node.argument) ? NOTHING : WORK;
    case "AwaitExpression":
    case "ImportExpression":
    case "ThrowStatement":
    case "YieldExpression":
      return WORK;
    case "UnaryExpression":
      return node.operator === "delete" ? WORK : NOTHING;
    case "TaggedTemplateExpression":
      return isAllowed(file, node.tag, allowed) ? NOTHING : WORK;
    case "NewExpression":
      if (isAllowed(file, node.callee, allowed) || isKnownCheap(file, node)) return NOTHING;
      return [classDeclarationNamedBy(file, node.callee)];
    case "CallExpression": {
      // The base class is judged together with the class.
      if (node.callee.type === "Super" || isAllowed(file, node.callee, allowed)) return NOTHING;
      const operation = operationOf(file, node);
      if (operation) return runByOperation(file, operation);
      if (isKnownCheap(file, node) || signalReadBy(file, node)) return NOTHING;
      return [functionNamedBy(file, node.callee)];
    }
    default:
      return isLoop(node) ? WORK : NOTHING;
  }
}

/** The code that runs when a function is called, or when a class is instantiated. */
function codeOf(node: TSESTree.Node): readonly TSESTree.Node[] {
  if (isFunction(node)) return [...node.params, node.body];
  if (node.type !== "ClassDeclaration") return [];
  return node.body.body.flatMap((member) => {
    const isConstructor = member.type === "MethodDefinition" && member.kind === "constructor";
    if (isConstructor) return codeOf(member.value);
    const isField = member.type === "PropertyDefinition" || member.type === "AccessorProperty";
    return isField && !member.static && member.value ? [member.value] : [];
  });
}

/** Whether evaluating an expression does real work. `allowed` names callees that count as cheap. */
export function isCostly(
  file: LintedFile,
  node: TSESTree.Node,
  allowed: readonly string[] = [],
): boolean {
  const cheap = new Set<TSESTree.Node>();

  function hasWork(owner: Located, code: TSESTree.Node, depth: number): boolean {
    for (const part of descendantsOf(code, (it) => !isFunction(it))) {
      if (runBy(owner, part, allowed).some((it) => runsCostly(it, depth + 1))) return true;
    }
    return false;
  }

  // Recursion ends at the bound, and so counts as work.
  function runsCostly(callee: Located | undefined, depth: number): boolean {
    if (!callee || depth > DEEPEST_CALL) return true;
    if (cheap.has(callee.node)) return false;
    const base = callee.node.type === "ClassDeclaration" ? callee.node.superClass : null;
    if (base && runsCostly(classDeclarationNamedBy(callee.file, base), depth + 1)) return true;
    if (codeOf(callee.node).some((code) => hasWork(callee, code, depth))) return true;
    cheap.add(callee.node);
    return false;
  }

  return hasWork({ file, node }, node, 0);
}
