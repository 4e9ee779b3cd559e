import type { TSESTree } from "@typescript-eslint/utils";
import { LARGEST_FILE, tooLarge } from "../limits.js";
import { memoizeInFile } from "../memoize.js";
import type { LintedFile } from "../recognition/linted-file.js";
import { isFunction } from "../syntax/functions.js";
import { childrenOf } from "../syntax/walk.js";
import { runFunction } from "./calls.js";
import { evaluateAll, isClosure } from "./expressions.js";
import { Facts } from "./facts.js";
import { Findings, Flow, type Presence } from "./flow.js";
import { presentPartsPassedTo } from "./parts.js";
import type { Stance } from "./questions.js";
import { execute } from "./statements.js";

const findingsOf = memoizeInFile((file: LintedFile, stance: Stance) => new Findings(file, stance));

function walk(findings: Findings, unit: TSESTree.Node): void {
  const origin = findings.closures.get(unit);
  const entry = origin?.facts.isReachable ? origin.facts : Facts.NONE;
  const flow = new Flow(findings, unit, entry, origin?.flow);
  findings.walked.add(unit);
  if (isFunction(unit)) {
    runFunction(flow, "present", unit, entry, (index) =>
      origin ? presentPartsPassedTo(origin.flow, unit, index, entry) : [],
    );
  } else if (unit.type === "Program" || unit.type === "StaticBlock") {
    execute(flow, unit, entry);
  } else {
    evaluateAll(flow, childrenOf(unit), entry);
  }
}

/** Walks the functions around a node, from the outside in, each at most once. */
function findPresence(file: LintedFile, stance: Stance, node: TSESTree.Node): Presence {
  if (file.text.length > LARGEST_FILE) throw tooLarge();
  const findings = findingsOf(file, stance);
  const units: TSESTree.Node[] = [];
  for (let at = node.parent; at; at = at.parent) {
    if (!isClosure(at) && at.type !== "Program") continue;
    if (findings.walked.has(at)) break;
    units.push(at);
  }
  for (const unit of units.reverse()) if (!findings.walked.has(unit)) walk(findings, unit);
  return findings.presence.get(node) ?? "unknown";
}

/**
 * Whether the subject of an operation, or a returned value, may be taken to be present.
 * As in TypeScript's narrowing, a call does not undo a check.
 */
export function assumedPresenceOf(file: LintedFile, node: TSESTree.Node): Presence {
  return findPresence(file, "trusting", node);
}

/** The same, but "present" and "empty" hold whatever the calls on the way have done. */
export function certainPresenceOf(file: LintedFile, node: TSESTree.Node): Presence {
  return findPresence(file, "certain", node);
}
