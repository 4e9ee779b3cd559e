import type { TSESTree } from "@typescript-eslint/utils";
import { variableOf } from "../syntax/bindings.js";
import { findAncestor } from "../syntax/walk.js";
import { ask, evaluate } from "./expressions.js";
import { Facts, joinAll, merge } from "./facts.js";
import type { Flow, Frame } from "./flow.js";
import { jump, withTarget } from "./jumps.js";
import { executeLoop } from "./loops.js";
import { replayOn, withJournal } from "./replay.js";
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
  if (node.type === "BlockStatement") return executeAll(flow, node.body, facts);
  flow.descend();
  return flow.ascend(executeByKind(flow, node, facts));
}

function executeByKind(flow: Flow, node: TSESTree.Node, facts: Facts): Facts {
  switch (node.type) {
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
      return withTarget(flow, node, () => execute(flow, node.body, facts));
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
      const question = flow.frames.findLast((frame) => frame.kind === "function")?.question;
      const result = node.argument ? ask(flow, question, node.argument, facts) : undefined;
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
  const [end, { lows }] = withJournal(flow, () => execute(flow, block, facts));
  const throughout = joinAll([facts, ...lows]);
  const caught = handler.param ? overwrite(flow, handler.param, throughout) : throughout;
  return end.join(execute(flow, handler.body, caught));
}

function executeTry(flow: Flow, node: TSESTree.TryStatement, facts: Facts): Facts {
  if (!node.finalizer) return executeTryAndCatch(flow, node, facts);
  const frame: Frame = { kind: "finally", jumps: [] };
  flow.frames.push(frame);
  const [end, { lows }] = withJournal(flow, () => executeTryAndCatch(flow, node, facts));
  flow.frames.pop();
  const finalize = replayOn(flow, joinAll([facts, ...lows]), (it) =>
    execute(flow, node.finalizer, it),
  );
  for (const pending of frame.jumps) jump(flow, pending.statement, finalize(pending.facts));
  return finalize(end);
}
