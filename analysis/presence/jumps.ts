import type { TSESTree } from "@typescript-eslint/utils";
import { isLoop } from "../syntax/statements.js";
import { Facts, joinAll, type Split, undecided } from "./facts.js";
import type { Flow, Frame, Jump } from "./flow.js";

export type Target = Extract<Frame, { kind: "target" }>;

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
  return node.type === "LabeledStatement" ? node.label.name === label : label === undefined;
}

/** Sends the facts to where a `break`, `continue` or `return` goes, or to a `finally` on the way. */
export function jump(flow: Flow, statement: Jump, facts: Facts, result?: Split): Facts {
  const frame = flow.frames.findLast(
    (it) => it.kind !== "target" || isTargetOf(statement, it.node),
  );
  if (frame?.kind === "finally") frame.jumps.push({ statement, facts });
  else if (frame?.kind === "function") frame.returns.push(result ?? undecided(facts));
  else (statement.type === "BreakStatement" ? frame?.breaks : frame?.continues)?.push(facts);
  return Facts.UNREACHABLE;
}

/** Walks a statement that can be left by `break`, and joins all the ways out of it. */
export function withTarget(
  flow: Flow,
  node: TSESTree.Node,
  walk: (target: Target) => Facts,
): Facts {
  const target: Target = { kind: "target", node, breaks: [], continues: [] };
  flow.frames.push(target);
  const end = walk(target);
  flow.frames.pop();
  return joinAll([...target.breaks, end]);
}
