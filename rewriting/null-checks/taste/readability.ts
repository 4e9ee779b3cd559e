import type { TSESTree } from "@typescript-eslint/utils";
import { ifProven, refuse } from "../../../analysis/safety/gate.js";
import { namesIn } from "../../../analysis/safety/names.js";
import type { Source } from "../../../analysis/source.js";
import { presenceTermsOf } from "../../../analysis/syntax/conditions.js";
import { descendantsOf } from "../../../analysis/syntax/walk.js";
import { absenceOf } from "../../../analysis/types/reliable.js";
import type { Draft } from "../../chains/draft.js";
import { isStatement, type Outcome } from "../../chains/outcomes.js";
import { Writer } from "../../chains/writer.js";
import { mentionsAny } from "../reading/links.js";
import type { Fork } from "../writing/endings.js";

// What is too hard to read even under `sites: "all"`.

/** The most statements in a callback whose code had a block of its own already. */
const LONGEST_BODY = 10;
/** The most in a callback that gives a value, stands beside another, or indents its code anew. */
const LONGEST_BRANCH = 4;

/** Code that is longer than this is not analysed, so that nested sites do not each read all of it. */
const LONGEST_TEXT = 3_000;

export function requireModestSize(...outcomes: readonly Outcome[]): void {
  const sizeOf = (outcome: Outcome): number =>
    (outcome.at(-1)?.range[1] ?? 0) - (outcome[0]?.range[0] ?? 0);
  if (outcomes.some((outcome) => sizeOf(outcome) > LONGEST_TEXT)) refuse("clumsy");
}

function lengthOf(outcome: Outcome): number {
  let length = 0;
  for (const root of outcome) {
    for (const node of descendantsOf(root)) {
      if (isStatement(node) && node.type !== "BlockStatement") length++;
      if (length > LONGEST_BODY) return length;
    }
  }
  return length;
}

/** Whether the node is a ternary that checks for null, and is not just a choice by a flag. */
export function branchesOnPresence(source: Source, node: TSESTree.Node | undefined): boolean {
  if (node?.type !== "ConditionalExpression") return false;
  return presenceTermsOf(source, node.test).terms.some(
    ({ check }) =>
      check && (check.rejects !== "falsy" || absenceOf(source, check.subject) === "maybe"),
  );
}

/** Refuses a fork that reads better as it is. `isPlainBody`: success is the block of an `if`. */
export function requireReadable(draft: Draft, fork: Fork, { isPlainBody = false } = {}): void {
  const { source } = draft;
  const { links, tested, success, failure } = fork;
  requireModestSize(success, failure);
  const last = links.slice(-1);
  if (!mentionsAny(source, success, last)) {
    if (mentionsAny(source, success, links)) refuse("earlier-value");
    if (tested.length === 1 && last[0]?.filters.length === 0) refuse("clumsy");
  }
  const longest = isPlainBody && failure.length === 0 ? LONGEST_BODY : LONGEST_BRANCH;
  if (lengthOf(success) > longest || lengthOf(failure) > LONGEST_BRANCH) refuse("clumsy");
  // An `else if`, or its like in a ternary, would be cut off from the checks above it.
  const [first] = failure;
  const goesOn =
    first?.type === "IfStatement" ||
    (first?.parent?.type === "ConditionalExpression" && branchesOnPresence(source, first));
  const [option = ""] =
    ifProven(() => new Writer(source, draft.target).reference("of"))?.split(".") ?? [];
  const holdsChain = namesIn(isPlainBody ? failure : [...success, ...failure]).has(option);
  if (goesOn || holdsChain) refuse("clumsy");
}
