import type { TSESTree } from "@typescript-eslint/utils";
import { isAccessor } from "../types/accessors.js";
import { afterExpectation } from "./expectations.js";
import { askPlace, evaluate } from "./expressions.js";
import { type Facts, type Split, undecided } from "./facts.js";
import type { Flow } from "./flow.js";
import { applySummary, summarizedCallOf } from "./helpers/apply-summary.js";
import type { Question } from "./questions.js";
import { evaluateObjectOf } from "./short-circuits.js";

/** A property read, which may run a getter or be chai's `expect(x).to.be.true`. */
export function askMember(
  flow: Flow,
  question: Question | undefined,
  node: TSESTree.MemberExpression,
  facts: Facts,
): Split {
  const standsAlone = /^(ExpressionStatement|ArrowFunctionExpression)$/.test(node.parent.type);
  const expected = standsAlone ? afterExpectation(flow, node, facts) : undefined;
  if (expected) return undecided(expected);
  const object = evaluateObjectOf(flow, node, facts);
  const keyed = node.computed ? evaluate(flow, node.property, object) : object;
  const read = flow.afterHiddenCall(keyed, () => isAccessor(flow.file, node, "get"));
  const getter = question === "truthy" ? summarizedCallOf(flow, question, node) : undefined;
  if (!getter) return askPlace(flow, question, node, read);
  const { yes, no } = applySummary(flow, question, getter, read);
  return {
    yes: askPlace(flow, question, node, yes).yes,
    no: askPlace(flow, question, node, no).no,
  };
}
