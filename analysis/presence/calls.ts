import type { TSESTree } from "@typescript-eslint/utils";
import { ADD_ELEMENTS } from "../syntax/array-methods.js";
import { methodCallOf, unwrap } from "../syntax/expressions.js";
import { type FunctionNode, isFunction } from "../syntax/functions.js";
import { effectOfCall, expectationOf } from "./call-effects.js";
import { ask, evaluate, evaluateAll } from "./expressions.js";
import { Facts, joinSplits, type Split, undecided } from "./facts.js";
import type { Flow } from "./flow.js";
import { assumeParts, type Part } from "./parts.js";
import { ELEMENT, placeOf } from "./places.js";
import type { Question } from "./questions.js";
import { replayOn } from "./replay.js";
import { passOptionalLink } from "./short-circuits.js";
import { execute } from "./statements.js";
import { overwrite } from "./writes.js";

/** Walks a function's body from the given facts, to the facts for each answer about its result. */
export function runFunction(
  flow: Flow,
  question: Question,
  fn: FunctionNode,
  facts: Facts,
  presentInParameter: (index: number) => readonly Part[] = () => [],
): Split {
  flow.findings.walked.add(fn);
  const start = fn.params.reduce(
    (before, parameter, index) =>
      assumeParts(flow, parameter, presentInParameter(index), overwrite(flow, parameter, before)),
    facts,
  );
  if (fn.body.type !== "BlockStatement") return ask(flow, question, fn.body, start);
  const returns: Split[] = [];
  flow.frames.push({ kind: "function", question, returns });
  const end = execute(flow, fn.body, start);
  flow.frames.pop();
  const fallsOff = question === "truthy" ? { yes: Facts.UNREACHABLE, no: end } : undecided(end);
  return joinSplits([...returns, fallsOff]);
}

/** A function written in place that has run to its end when its call returns. */
function immediateFunctionOf(node: TSESTree.Node): FunctionNode | undefined {
  const fn = unwrap(node);
  if (!isFunction(fn) || fn.async || fn.generator) return undefined;
  return fn.type === "FunctionExpression" && fn.id ? undefined : fn;
}

/** Runs a callback that an Option calls at once, or not at all. */
export function runCallback(
  flow: Flow,
  question: Question,
  callback: TSESTree.Node | undefined,
  facts: Facts,
): Split {
  const fn = callback && immediateFunctionOf(callback);
  if (fn) return runFunction(flow, question, fn, facts);
  return undecided(callback ? flow.afterCall(evaluate(flow, callback, facts)) : facts);
}

/** A call that is not an Option's operation. */
export function evaluateCall(
  flow: Flow,
  question: Question | undefined,
  call: TSESTree.CallExpression,
  facts: Facts,
): Split {
  const fn = immediateFunctionOf(call.callee);
  if (fn)
    return runFunction(flow, question ?? "present", fn, evaluateAll(flow, call.arguments, facts));

  // A test's own claims are not needless: only the trusting walk learns from them.
  const expectation = flow.isTrusting ? expectationOf(flow.file, call) : undefined;
  if (expectation) {
    const { yes, no } = ask(flow, "truthy", expectation.condition, facts);
    return undecided(expectation.truthy ? yes : no);
  }

  const effect = effectOfCall(flow.file, call);
  let current = passOptionalLink(flow, call, evaluate(flow, call.callee, facts));
  for (const [index, argument] of call.arguments.entries()) {
    if (effect?.kind === "asserts" && effect.index === index) {
      const { yes, no } = ask(flow, "truthy", argument, current);
      return undecided(
        afterAssertion(
          flow,
          call.arguments.slice(index + 1),
          effect.truthy ? yes : no,
          yes.join(no),
        ),
      );
    }
    current = evaluate(flow, argument, current);
  }
  const method = methodCallOf(call);
  if (method && ADD_ELEMENTS.has(method.name)) {
    current = flow.forget(placeOf(flow.file, method.receiver)?.child(ELEMENT), current);
  }
  const after = flow.afterCall(current);
  return undecided(effect?.kind === "never" ? Facts.UNREACHABLE : after);
}

/** An assertion's message is evaluated whether or not the assertion holds. */
function afterAssertion(
  flow: Flow,
  message: readonly TSESTree.Node[],
  asserted: Facts,
  either: Facts,
): Facts {
  return replayOn(flow, either, (facts) => evaluateAll(flow, message, facts))(asserted);
}
