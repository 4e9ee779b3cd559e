import type { TSESTree } from "@typescript-eslint/utils";
import { isLoop } from "../syntax/statements.js";
import { Facts, joinAll, type Split, undecided } from "./facts.js";
import type { Flow, JumpHandler, Jump } from "./flow.js";

export type BreakTarget = Extract<JumpHandler, { kind: "target" }>;

function hasLabel(node: TSESTree.Node, label: string): boolean {
  for (let at = node.parent; at?.type === "LabeledStatement"; at = at.parent) {
    if (at.label.name === label) return true;
  }
  return false;
}

function isTargetOf(statement: Jump, node: TSESTree.Node): boolean {
  if (statement.type === "ReturnStatement") return false;
  const label = statement.label?.name;
  if (statement.type === "ContinueStatement") {
    return isLoop(node) && (label === undefined || hasLabel(node, label));
  }
  // Svelte's `$:` is a labelled statement under another name.
  return "label" in node ? node.label?.name === label : label === undefined;
}

/** Sends the facts to where a `break`, `continue` or `return` goes, or to a `finally` on the way. */
export function jump(flow: Flow, statement: Jump, facts: Facts, result?: Split): Facts {
  const handler = flow.jumpHandlers.findLast(
    (it) => it.kind !== "target" || isTargetOf(statement, it.node),
  );
  if (handler?.kind === "finally") handler.jumps.push({ statement, facts });
  else if (handler?.kind === "function") handler.returns.push(result ?? undecided(facts));
  else (statement.type === "BreakStatement" ? handler?.breaks : handler?.continues)?.push(facts);
  return Facts.UNREACHABLE;
}

/** Walks a statement that can be left by `break`, and joins all the ways out of it. */
export function withBreakTarget(
  flow: Flow,
  node: TSESTree.Node,
  walk: (target: BreakTarget) => Facts,
): Facts {
  const target: BreakTarget = { kind: "target", node, breaks: [], continues: [] };
  flow.jumpHandlers.push(target);
  const end = walk(target);
  flow.jumpHandlers.pop();
  return joinAll([...target.breaks, end]);
}
