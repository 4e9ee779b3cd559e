import type { TSESTree } from "@typescript-eslint/utils";
import { meaningsOf } from "../recognition/reach.js";
import { shapeOf } from "../recognition/shapes.js";
import { isGlobal } from "../syntax/bindings.js";
import { methodCallOf } from "../syntax/expressions.js";
import { evaluateCall } from "./calls.js";
import { ask, askPlace, evaluate } from "./expressions.js";
import { decided, type Facts, merge, negate, type Split } from "./facts.js";
import type { Flow } from "./flow.js";
import { assumeOfElements, isKnownPresentPart } from "./parts.js";
import type { Question } from "./questions.js";
import { runeOf } from "./svelte-variables.js";

/**
 * `o.isPresent()` where the type of `o` is unknown, as for a parameter of a helper in JavaScript.
 * It is taken for the test that its name says. If `o` is no Option, nothing asks about it.
 */
function askUntypedTest(
  flow: Flow,
  call: TSESTree.CallExpression,
  facts: Facts,
): Split | undefined {
  const method = call.arguments.length === 0 ? methodCallOf(call) : undefined;
  const meanings = meaningsOf(flow.file, method?.name).filter(({ form }) => form === "methods");
  const role = meanings[0]?.role;
  if (!method || (role !== "isPresent" && role !== "isEmpty")) return undefined;
  const { type, library } = shapeOf(flow.file, method.receiver);
  const isOptional = call.optional || call.parent.type === "ChainExpression";
  if (type || library || isOptional || !flow.placeOf(method.receiver)) return undefined;
  const split = ask(flow, "present", method.receiver, facts);
  return role === "isPresent" ? split : negate(split);
}

/** A call that is no operation, but whose result may still say something of an Option. */
export function askCall(
  flow: Flow,
  question: Question | undefined,
  call: TSESTree.CallExpression,
  facts: Facts,
): Split {
  const [first, ...others] = call.arguments;
  if (question === "truthy" && first && others.length === 0) {
    if (isGlobal(flow.file, call.callee, "Boolean")) return ask(flow, question, first, facts);
  }
  // Svelte's `$state(x)` and `$derived(x)` are `x`.
  if (flow.isTrusting && first && call.callee.type === "Identifier" && runeOf(call)) {
    return ask(flow, question, first, facts);
  }
  if (flow.isThorough) {
    if (flow.placeOf(call))
      return askPlace(flow, question, call, evaluate(flow, call.callee, facts));
    const test = question === "truthy" ? askUntypedTest(flow, call, facts) : undefined;
    if (test) return test;
  }
  const split = evaluateCall(flow, question, call, facts);
  if (question === "truthy") return assumeOfElements(flow, call, split);
  const isPresent = question === "present" && isKnownPresentPart(flow, call, split.yes);
  return isPresent ? decided(true, merge(split)) : split;
}
