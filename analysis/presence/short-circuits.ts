import type { TSESTree } from "@typescript-eslint/utils";
import { operationIn } from "../recognition/operations.js";
import { shapeOf } from "../recognition/shapes.js";
import { askOfDefaulted, defaultedValueOf } from "./defaults.js";
import { ask, evaluate } from "./expressions.js";
import {
  type Facts,
  joinAll,
  joinSplits,
  merge,
  negate,
  type Split,
  splitOn,
  undecided,
} from "./facts.js";
import type { Flow } from "./flow.js";
import type { Question } from "./questions.js";

export function askLogical(
  flow: Flow,
  question: Question | undefined,
  node: TSESTree.LogicalExpression,
  facts: Facts,
): Split {
  if (node.operator === "??" || question === "present")
    return askFallback(flow, question, node, facts);
  const isAnd = node.operator === "&&";
  const left = ask(flow, "truthy", node.left, facts);
  const right = ask(flow, question, node.right, isAnd ? left.yes : left.no);
  if (!question) return undecided((isAnd ? left.no : left.yes).join(merge(right)));
  return isAnd
    ? { yes: right.yes, no: left.no.join(right.no) }
    : { yes: left.yes.join(right.yes), no: right.no };
}

/** `a ?? b`, and `a || b` or `a && b` as an Option: which operand is given is not what is asked. */
function askFallback(
  flow: Flow,
  question: Question | undefined,
  node: TSESTree.LogicalExpression,
  facts: Facts,
): Split {
  const { left, right, operator } = node;
  if (operator === "&&" || (operator === "||" && !shapeOf(flow.file, left).library)) {
    const test = ask(flow, "truthy", left, facts);
    const { yes: goesOn, no: stops } = operator === "&&" ? test : negate(test);
    return joinSplits([undecided(stops), ask(flow, question, right, goesOn)]);
  }
  if (
    question === "truthy" &&
    left.type === "ChainExpression" &&
    operationIn(flow.file, left, "isPresent", "isEmpty")
  ) {
    const test = askChain(flow, question, left, facts);
    return joinSplits([test, ask(flow, question, right, test.short)]);
  }
  const first = ask(flow, question, left, facts);
  const either = joinSplits([first, ask(flow, question, right, merge(first))]);
  const claim = question === "present" ? flow.claimAbout(question, node) : undefined;
  return claim ? { yes: either.yes.assume(claim), no: either.no.assume(claim.negation) } : either;
}

/** The split where an optional chain runs to its end, and the facts where it does not. */
export function askChain(
  flow: Flow,
  question: Question | undefined,
  { expression }: TSESTree.ChainExpression,
  facts: Facts,
): Split & { readonly short: Facts } {
  const subject = operationIn(flow.file, expression)?.subject;
  const chain = { subject: subject && flow.placeOf(subject), exits: [] };
  flow.chains.push(chain);
  const split = ask(flow, question, expression, facts);
  flow.chains.pop();
  return { ...split, short: joinAll(chain.exits) };
}

/** Evaluates what stands before a `.` or a `?.`. Past `o.orElse(null)?.`, the Option is present. */
export function evaluateObjectOf(
  flow: Flow,
  member: TSESTree.MemberExpression,
  facts: Facts,
): Facts {
  const defaulted = member.optional ? defaultedValueOf(flow, member.object) : undefined;
  if (!defaulted) return passOptionalLink(flow, member, evaluate(flow, member.object, facts));
  const { yes, no } = askOfDefaulted(defaulted, (value) => value == null, facts);
  flow.chains.at(-1)?.exits.push(yes);
  return no;
}

/** The facts past a `?.`, given those after what stands before it. */
export function passOptionalLink(flow: Flow, link: TSESTree.Node, facts: Facts): Facts {
  const chain = flow.chains.at(-1);
  if (!chain || !("optional" in link) || !link.optional) return facts;
  const place = link.type === "MemberExpression" ? flow.placeOf(link.object) : undefined;
  // An Option, and what holds one, is an object: for those, truthy is the same as not absent.
  const isObject = place && chain.subject?.startsWith(place);
  const { yes, no } = splitOn(isObject ? flow.questions.about("truthy", place) : undefined, facts);
  chain.exits.push(no);
  return yes;
}
