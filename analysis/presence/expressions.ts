import type { TSESTree } from "@typescript-eslint/utils";
import { signatureOf } from "../libraries/roles.js";
import { operationIn, operationOf } from "../recognition/operations.js";
import { pipeInputOf, pipelineOf } from "../recognition/pipes.js";
import { shapeOf } from "../recognition/shapes.js";
import { isGlobal } from "../syntax/bindings.js";
import { isFunction } from "../syntax/functions.js";
import { childrenOf } from "../syntax/walk.js";
import { evaluateCall } from "./calls.js";
import { askComparison } from "./comparisons.js";
import {
  decided,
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
import { presenceOfConstant } from "./constants.js";
import { applyOperation } from "./operations.js";
import { assumeOfElements, isKnownPresentPart } from "./parts.js";
import { placeOf } from "./places.js";
import type { Question } from "./questions.js";
import { askAssignment, overwrite } from "./writes.js";

/** The facts after an expression whose value does not matter. */
export function evaluate(flow: Flow, node: TSESTree.Node | null | undefined, facts: Facts): Facts {
  return node ? merge(ask(flow, undefined, node, facts)) : facts;
}

export function evaluateAll(flow: Flow, nodes: readonly TSESTree.Node[], facts: Facts): Facts {
  return nodes.reduce((before, node) => evaluate(flow, node, before), facts);
}

/** Evaluates an expression, and gives the facts for each answer to the question about its value. */
export function ask(
  flow: Flow,
  question: Question | undefined,
  node: TSESTree.Node,
  facts: Facts,
): Split {
  flow.descend();
  const split = askByKind(flow, question, node, facts);
  return flow.ascend(question === "present" ? flow.record(node, split) : split);
}

function askByKind(
  flow: Flow,
  question: Question | undefined,
  node: TSESTree.Node,
  facts: Facts,
): Split {
  const { file } = flow;
  const lastStep = pipelineOf(file, node)?.at(-1);
  if (lastStep) return ask(flow, question, lastStep, facts);
  const operation = operationOf(file, node);
  if (operation) {
    const split = applyOperation(flow, operation, facts);
    const { gives } = signatureOf(operation.role);
    const givesOption = gives === "option" || gives === "bundled";
    if (givesOption) flow.record(node, split);
    const isAnswer = question === "present" ? givesOption : gives === "boolean";
    return isAnswer || !question ? split : askPlace(flow, question, node, merge(split));
  }
  const input = pipeInputOf(file, node);
  if (!input) return askPlain(flow, question, node, facts);
  return undecided(
    flow.afterCall(merge(askPlain(flow, undefined, node, evaluate(flow, input, facts)))),
  );
}

/** An expression that is not an Option's operation. */
function askPlain(
  flow: Flow,
  question: Question | undefined,
  node: TSESTree.Node,
  facts: Facts,
): Split {
  switch (node.type) {
    case "Identifier":
    case "ThisExpression":
      return askPlace(flow, question, node, facts);
    case "MemberExpression": {
      const object = passOptionalLink(flow, node, evaluate(flow, node.object, facts));
      return askPlace(
        flow,
        question,
        node,
        node.computed ? evaluate(flow, node.property, object) : object,
      );
    }
    case "Literal":
      return question === "truthy" ? decided(Boolean(node.value), facts) : undecided(facts);
    case "TSAsExpression":
    case "TSInstantiationExpression":
    case "TSNonNullExpression":
    case "TSSatisfiesExpression":
    case "TSTypeAssertion":
      return ask(flow, question, node.expression, facts);
    case "ChainExpression": {
      const { yes, no, short } = askChain(flow, question, node, facts);
      // A chain that stops short gives undefined: falsy, and no Option to be wrong about.
      const isVacuous = question === "present" && flow.isTrusting;
      if (question === "truthy") return { yes, no: no.join(short) };
      return { yes: yes.join(short), no: isVacuous ? no : no.join(short) };
    }
    case "UnaryExpression":
      if (node.operator === "!" && question === "truthy") {
        return negate(ask(flow, question, node.argument, facts));
      }
      return undecided(
        (node.operator === "delete" ? overwrite : evaluate)(flow, node.argument, facts),
      );
    case "UpdateExpression":
      return undecided(overwrite(flow, node.argument, facts));
    case "AssignmentExpression":
      return askAssignment(flow, question, node, facts);
    case "BinaryExpression":
      return (
        (question === "truthy" ? askComparison(flow, node, facts) : undefined) ??
        undecided(evaluate(flow, node.right, evaluate(flow, node.left, facts)))
      );
    case "LogicalExpression":
      return askLogical(flow, question, node, facts);
    case "ConditionalExpression": {
      const { yes, no } = ask(flow, "truthy", node.test, facts);
      const consequent = ask(flow, question, node.consequent, yes);
      return joinSplits([consequent, ask(flow, question, node.alternate, no)]);
    }
    case "SequenceExpression": {
      const before = evaluateAll(flow, node.expressions.slice(0, -1), facts);
      return ask(flow, question, node.expressions.at(-1) as TSESTree.Node, before);
    }
    case "CallExpression":
      return askCall(flow, question, node, facts);
    case "AwaitExpression":
    case "YieldExpression":
    case "NewExpression":
    case "TaggedTemplateExpression":
      return undecided(flow.afterCall(evaluateAll(flow, childrenOf(node), facts)));
    default:
      return undecided(evaluateParts(flow, node, facts));
  }
}

/** Code that runs later, or at another time than where it stands. */
export function isClosure(node: TSESTree.Node): boolean {
  const isField = node.type === "PropertyDefinition" || node.type === "AccessorProperty";
  return isField || isFunction(node) || node.type === "StaticBlock";
}

function evaluateParts(flow: Flow, node: TSESTree.Node, facts: Facts): Facts {
  if (isClosure(node)) {
    flow.findings.closures.set(node, { facts, flow });
    return facts;
  }
  if (node.type === "Property" || node.type === "MethodDefinition") {
    return evaluate(flow, node.value, node.computed ? evaluate(flow, node.key, facts) : facts);
  }
  const isOnlyType = node.type.startsWith("TS") && !/^TS(Enum|ExportAssignment)/.test(node.type);
  return isOnlyType ? facts : evaluateAll(flow, childrenOf(node), facts);
}

function askPlace(
  flow: Flow,
  question: Question | undefined,
  node: TSESTree.Node,
  facts: Facts,
): Split {
  if (!question) return undecided(facts);
  if (question === "truthy") return splitOn(flow.claimAbout(question, node), facts);
  const known = isKnownPresentPart(flow, node, facts) ? "present" : presenceOfConstant(flow, node);
  if (known === "present" || known === "empty") return decided(known === "present", facts);
  return splitOn(flow.claimAbout(question, node), facts);
}

function askCall(
  flow: Flow,
  question: Question | undefined,
  call: TSESTree.CallExpression,
  facts: Facts,
): Split {
  const [first, ...others] = call.arguments;
  if (question === "truthy" && first && others.length === 0) {
    if (isGlobal(flow.file, call.callee, "Boolean")) return ask(flow, question, first, facts);
  }
  const split = evaluateCall(flow, question, call, facts);
  if (question === "truthy") return assumeOfElements(flow, call, split);
  const isPresent = question === "present" && isKnownPresentPart(flow, call, split.yes);
  return isPresent ? decided(true, merge(split)) : split;
}

function askLogical(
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

/** An operator that gives the one operand or the other, where the left one's answer may not say which. */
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
  const chain = { subject: subject && placeOf(flow.file, subject), exits: [] };
  flow.chains.push(chain);
  const split = ask(flow, question, expression, facts);
  flow.chains.pop();
  return { ...split, short: joinAll(chain.exits) };
}

/** The facts past a `?.`, given those after what stands before it. */
export function passOptionalLink(flow: Flow, link: TSESTree.Node, facts: Facts): Facts {
  const chain = flow.chains.at(-1);
  if (!chain || !("optional" in link) || !link.optional) return facts;
  const place = link.type === "MemberExpression" ? placeOf(flow.file, link.object) : undefined;
  // An Option, and what holds one, is an object: for those, truthy is the same as not absent.
  const isObject = place && chain.subject?.startsWith(place);
  const { yes, no } = splitOn(isObject ? flow.questions.about("truthy", place) : undefined, facts);
  chain.exits.push(no);
  return yes;
}
