import type { TSESTree } from "@typescript-eslint/utils";
import { ADD_ELEMENTS } from "../syntax/array-methods.js";
import { methodCallOf, unwrap } from "../syntax/expressions.js";
import { type FunctionNode, isFunction } from "../syntax/functions.js";
import { effectOfCall, hasDeclaredEffect } from "./call-effects.js";
import { afterExpectation } from "./expectations.js";
import { ask, evaluate, evaluateAll } from "./expressions.js";
import { Facts, joinSplits, type Split, undecided } from "./facts.js";
import type { Flow } from "./flow.js";
import { applySummary, summarizedCallbackOf, summarizedCallOf } from "./helpers/apply-summary.js";
import { assumeParts, isKnownPresent, type Part } from "./parts.js";
import { ELEMENT } from "./places.js";
import type { Question } from "./questions.js";
import { replayOn } from "./replay.js";
import { passOptionalLink } from "./short-circuits.js";
import { SIGNAL_VALUE, signalSetBy } from "./signals.js";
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
  flow.fileWalk.walked.add(fn);
  const start = fn.params.reduce(
    (before, parameter, index) =>
      assumeParts(flow, parameter, presentInParameter(index), overwrite(flow, parameter, before)),
    facts,
  );
  // Binding the parameters changes nothing for the caller.
  if (fn === flow.unit) flow.written.clear();
  if (fn.body.type !== "BlockStatement") return ask(flow, question, fn.body, start);
  const returns: Split[] = [];
  flow.jumpHandlers.push({ kind: "function", question, returns });
  const end = execute(flow, fn.body, start);
  flow.jumpHandlers.pop();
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
  if (!callback) return undecided(facts);
  const evaluated = evaluate(flow, callback, facts);
  const named = summarizedCallbackOf(flow, question, callback);
  return named
    ? applySummary(flow, question, named, evaluated)
    : undecided(flow.afterCall(evaluated));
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

  const effect = effectOfCall(flow.file, call);
  const expected = effect ? undefined : afterExpectation(flow, call, facts);
  if (expected) return undecided(expected);

  let current = passOptionalLink(flow, call, evaluate(flow, call.callee, facts));
  const summarized = summarizedCallOf(flow, question, call);
  // A declared `asserts` or `never` is taken at its word, as the compiler takes it.
  if (summarized && !(effect && hasDeclaredEffect(summarized.helper.node))) {
    const { yes, no } = applySummary(flow, question, summarized, current);
    const after = afterWritesOf(flow, call, yes);
    return { yes: after, no: no === yes ? after : afterWritesOf(flow, call, no) };
  }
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
  const after = flow.afterCall(afterWritesOf(flow, call, current));
  return undecided(effect?.kind === "never" ? Facts.UNREACHABLE : after);
}

/** Ends the facts that `xs.push(o)` or `user.set(o)` outdates. */
function afterWritesOf(flow: Flow, call: TSESTree.CallExpression, facts: Facts): Facts {
  const method = methodCallOf(call);
  if (method && ADD_ELEMENTS.has(method.name)) {
    return flow.mayThrowAt(flow.forget(flow.placeOf(method.receiver)?.child(ELEMENT), facts));
  }
  const signal = flow.isThorough ? signalSetBy(flow.file, call) : undefined;
  const place = signal && flow.placeOf(signal);
  // Any function is called with arguments: `user(next)` sets only what has been read as a signal.
  const value =
    signal === call.callee ? place?.children.get(SIGNAL_VALUE) : place?.child(SIGNAL_VALUE);
  if (!value) return facts;
  const rest = flow.forget(value, facts);
  const [given] = call.arguments;
  const setsPresent =
    given &&
    method?.name !== "update" &&
    method?.name !== "dispatch" &&
    isKnownPresent(flow, given, facts);
  return flow.mayThrowAt(setsPresent ? rest.assume(flow.questions.about("present", value)) : rest);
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
