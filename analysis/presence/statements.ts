import type { TSESTree } from "@typescript-eslint/utils";
import { variableOf } from "../syntax/bindings.js";
import { findAncestor } from "../syntax/walk.js";
import { hidesCall } from "../types/accessors.js";
import { ask, evaluate } from "./expressions.js";
import { Facts, joinAll, merge } from "./facts.js";
import type { Flow, JumpHandler } from "./flow.js";
import { jump, withBreakTarget } from "./jumps.js";
import { executeLoop } from "./loops.js";
import { replayOn, withJournal } from "./replay.js";
import { isExportedProp } from "./svelte-variables.js";
import { executeSwitch } from "./switches.js";
import { assign, overwrite } from "./writes.js";

export function executeAll(flow: Flow, statements: readonly TSESTree.Node[], facts: Facts): Facts {
  let current = facts;
  for (const statement of statements) current = execute(flow, statement, current);
  return current;
}

/** The facts after a statement has run to its end. */
export function execute(flow: Flow, node: TSESTree.Node | null | undefined, facts: Facts): Facts {
  if (!node) return facts;
  if (!flow.isTrusting && disposesAtEnd(flow, node)) return executeDisposing(flow, node, facts);
  if (node.type === "BlockStatement") return executeAll(flow, node.body, facts);
  flow.descend();
  return flow.ascend(executeByKind(flow, node, facts));
}

function disposesAtEnd(flow: Flow, node: TSESTree.Node): boolean {
  const head = node.type === "ForOfStatement" ? node.left : undefined;
  if (head) return head.type === "VariableDeclaration" && head.kind.endsWith("using");
  return /^(Block|For)Statement$|^StaticBlock$/.test(node.type) && hidesCall(flow.file, node);
}

/** A block or a loop with `using` is a `try` whose `finally` makes a call. */
function executeDisposing(flow: Flow, node: TSESTree.Node, facts: Facts): Facts {
  const handler: JumpHandler = { kind: "finally", jumps: [] };
  flow.jumpHandlers.push(handler);
  const end = executeByKind(flow, node, facts);
  flow.jumpHandlers.pop();
  flow.afterCall(facts);
  for (const pending of handler.jumps) jump(flow, pending.statement, flow.afterCall(pending.facts));
  return flow.afterCall(end);
}

function executeByKind(flow: Flow, node: TSESTree.Node, facts: Facts): Facts {
  switch (node.type) {
    case "BlockStatement":
    case "Program":
    case "StaticBlock":
    case "TSModuleBlock":
      return executeAll(flow, node.body, facts);
    case "TSModuleDeclaration":
      return execute(flow, node.body, facts);
    case "ExportDefaultDeclaration":
    case "ExportNamedDeclaration":
      return execute(flow, node.declaration, facts);
    case "ImportDeclaration":
      return facts;
    case "ExpressionStatement":
      return evaluate(flow, node.expression, facts);
    case "VariableDeclaration":
      return node.declarations.reduce((before, { id, init }) => {
        if (isExportedProp(node)) return overwrite(flow, id, evaluate(flow, init, before));
        if (init) return assign(flow, id, init, before);
        return node.kind === "var" ? before : overwrite(flow, id, before);
      }, facts);
    case "FunctionDeclaration":
      evaluate(flow, node, mayRunEarly(flow, node) ? flow.entry : facts);
      return facts;
    case "IfStatement": {
      const { yes, no } = ask(flow, "truthy", node.test, facts);
      return execute(flow, node.consequent, yes).join(execute(flow, node.alternate, no));
    }
    case "SwitchStatement":
      return executeSwitch(flow, node, facts);
    case "DoWhileStatement":
    case "ForInStatement":
    case "ForOfStatement":
    case "ForStatement":
    case "WhileStatement":
      return executeLoop(flow, node, facts);
    case "LabeledStatement":
      return withBreakTarget(flow, node, () => execute(flow, node.body, facts));
    case "WithStatement":
      return execute(flow, node.body, evaluate(flow, node.object, facts));
    case "TryStatement":
      return executeTry(flow, node, facts);
    case "ThrowStatement":
      evaluate(flow, node.argument, facts);
      return Facts.UNREACHABLE;
    case "BreakStatement":
    case "ContinueStatement":
      return jump(flow, node, facts);
    case "ReturnStatement": {
      const question = flow.jumpHandlers.findLast(
        (handler) => handler.kind === "function",
      )?.question;
      const bare = question === "truthy" ? { yes: Facts.UNREACHABLE, no: facts } : undefined;
      const result = node.argument ? ask(flow, question, node.argument, facts) : bare;
      return jump(flow, node, result ? merge(result) : facts, result);
    }
    default:
      return evaluate(flow, node, facts);
  }
}

/** A declared function is hoisted: the facts where it stands hold only if it is not used sooner. */
function mayRunEarly(flow: Flow, fn: TSESTree.FunctionDeclaration): boolean {
  const isDeclaration = (node: TSESTree.Node): node is TSESTree.FunctionDeclaration =>
    node.type === "FunctionDeclaration";
  const home = findAncestor(fn, isDeclaration);
  const references = (fn.id && variableOf(flow.file, fn.id)?.references) ?? [];
  return references.some(({ identifier }) => {
    const user = findAncestor(identifier, isDeclaration);
    return identifier.range[0] < fn.range[0] || (user !== home && user !== fn);
  });
}

function executeTryAndCatch(
  flow: Flow,
  { block, handler }: TSESTree.TryStatement,
  facts: Facts,
): Facts {
  if (!handler) return execute(flow, block, facts);
  const [end, { throwPoints }] = withJournal(flow, () => execute(flow, block, facts));
  const throughout = joinAll([facts, ...throwPoints]);
  const caught = handler.param ? overwrite(flow, handler.param, throughout) : throughout;
  return end.join(execute(flow, handler.body, caught));
}

function executeTry(flow: Flow, node: TSESTree.TryStatement, facts: Facts): Facts {
  if (!node.finalizer) return executeTryAndCatch(flow, node, facts);
  const handler: JumpHandler = { kind: "finally", jumps: [] };
  flow.jumpHandlers.push(handler);
  const [end, { throwPoints }] = withJournal(flow, () => executeTryAndCatch(flow, node, facts));
  flow.jumpHandlers.pop();
  const finalize = replayOn(flow, joinAll([facts, ...throwPoints]), (it) =>
    execute(flow, node.finalizer, it),
  );
  for (const pending of handler.jumps) jump(flow, pending.statement, finalize(pending.facts));
  return finalize(end);
}
