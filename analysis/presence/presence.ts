import type { TSESTree } from "@typescript-eslint/utils";
import { LARGEST_FILE, tooLarge } from "../limits.js";
import { memoizeInFile } from "../memoize.js";
import type { LintedFile } from "../recognition/linted-file.js";
import { isFunction } from "../syntax/functions.js";
import { childrenOf } from "../syntax/walk.js";
import { runFunction } from "./calls.js";
import { evaluateAll, isClosure } from "./expressions.js";
import { Facts } from "./facts.js";
import { FileWalk, Flow, type Presence } from "./flow.js";
import { presentPartsPassedTo } from "./parts.js";
import type { Stance } from "./questions.js";
import { execute } from "./statements.js";
import { executeComponent } from "./svelte.js";
import { isSvelteNode } from "./svelte-variables.js";

const fileWalkOf = memoizeInFile((file: LintedFile, stance: Stance) => new FileWalk(file, stance));

function walk(fileWalk: FileWalk, unit: TSESTree.Node): void {
  const origin = fileWalk.closures.get(unit);
  const entry = origin?.facts.isReachable ? origin.facts : Facts.NONE;
  const flow = new Flow(fileWalk, unit, entry, origin?.flow);
  fileWalk.walked.add(unit);
  if (isFunction(unit)) {
    runFunction(flow, "present", unit, entry, (index) =>
      origin ? presentPartsPassedTo(origin.flow, unit, index, entry) : [],
    );
  } else if (unit.type === "Program" && unit.body.some((it) => isSvelteNode(it))) {
    executeComponent(flow, unit, entry);
  } else if (unit.type === "Program" || unit.type === "StaticBlock") {
    execute(flow, unit, entry);
  } else {
    evaluateAll(flow, childrenOf(unit), entry);
  }
}

/** Walks the functions around a node, from the outside in, each at most once. */
function findPresence(file: LintedFile, stance: Stance, node: TSESTree.Node): Presence {
  if (file.text.length > LARGEST_FILE) throw tooLarge();
  const fileWalk = fileWalkOf(file, stance);
  const units: TSESTree.Node[] = [];
  for (let at = node.parent; at; at = at.parent) {
    if (!isClosure(at) && at.type !== "Program") continue;
    if (fileWalk.walked.has(at)) break;
    units.push(at);
  }
  for (const unit of units.reverse()) if (!fileWalk.walked.has(unit)) walk(fileWalk, unit);
  return fileWalk.presence.get(node) ?? "unknown";
}

/**
 * Whether the subject of an operation or of a cast may be taken to be present, or empty. As in
 * TypeScript's narrowing, a call does not undo a check.
 */
export function isProven(
  file: LintedFile,
  node: TSESTree.Node,
  wanted: "present" | "empty",
): boolean {
  const stances: Stance[] = ["trusting", "thorough"];
  return stances.some((it) => [wanted, "unreachable"].includes(findPresence(file, it, node)));
}

/** The presence of a subject or a returned value that holds whatever the calls on the way have done. */
export function certainPresenceOf(file: LintedFile, node: TSESTree.Node): Presence {
  return findPresence(file, "certain", node);
}
