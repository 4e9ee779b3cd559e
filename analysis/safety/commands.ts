import type { TSESTree } from "@typescript-eslint/utils";
import { functionNamedBy } from "../presence/helpers/callees.js";
import { hasEffectStatement } from "../recognition/effects.js";
import type { LintedFile } from "../recognition/linted-file.js";
import { argumentOf, operationIn } from "../recognition/operations.js";
import { outcomesOf } from "../recognition/truth-tests.js";
import { unwrap } from "../syntax/expressions.js";
import { returnedBy } from "../syntax/functions.js";

const DEEPEST_DELEGATION = 3;

/** Whether a chain has a step like `.map((field) => { field.focus(); return field; })`. */
function actsOnValue(file: LintedFile, chain: TSESTree.Node): boolean {
  for (let step = operationIn(file, chain); step; step = operationIn(file, step.subject)) {
    const isMapping = step.role === "map" || step.role === "flatMap";
    if (isMapping && hasEffectStatement(argumentOf(step, "onPresent"))) return true;
  }
  return false;
}

/** `some(true)`, which event handlers return for "handled". */
function isAcknowledgement(file: LintedFile, result: TSESTree.Node | null): boolean {
  const [value] = operationIn(file, result, "of")?.args ?? [];
  return value?.type === "Literal" && value.value === true;
}

/**
 * Whether a call runs a function of the project that acts on a value if there is one, as
 * `focusNext()` does. Its Option says only whether there was anything to do, so callers drop it.
 * An async function is never taken for one: its empty Option usually means that a write failed.
 */
export function isCommand(file: LintedFile, node: TSESTree.Node, depth = 0): boolean {
  const call = unwrap(node);
  if (call.type !== "CallExpression" || depth > DEEPEST_DELEGATION || operationIn(file, call))
    return false;
  const callee = functionNamedBy(file, call.callee);
  if (!callee || callee.node.async) return false;
  const { file: home, node: fn } = callee;
  const results = returnedBy(fn);
  if (hasEffectStatement(fn) && results.every((it) => isAcknowledgement(home, it))) return true;
  return results
    .flatMap((result) => (result ? outcomesOf(result) : []))
    .some((result) => actsOnValue(home, result) || isCommand(home, result, depth + 1));
}
