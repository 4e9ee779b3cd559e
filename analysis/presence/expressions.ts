import type { TSESTree } from "@typescript-eslint/utils";
import { signatureOf } from "../libraries/roles.js";
import { operationOf } from "../recognition/operations.js";
import { pipeInputOf, pipelineOf } from "../recognition/pipes.js";
import { isGlobal } from "../syntax/bindings.js";
import { isFunction } from "../syntax/functions.js";
import { childrenOf } from "../syntax/walk.js";
import { hidesCall } from "../types/accessors.js";
import { askCall } from "./call-answers.js";
import { variantCastOf } from "./casts.js";
import { askComparison } from "./comparisons.js";
import { presenceOfConstant } from "./constants.js";
import { askOfDefaulted, defaultedValueOf } from "./defaults.js";
import {
  decided,
  type Facts,
  joinSplits,
  merge,
  negate,
  type Split,
  splitOn,
  undecided,
} from "./facts.js";
import type { Flow } from "./flow.js";
import { askMember } from "./members.js";
import { applyOperation, recordNarrowed } from "./operations.js";
import { isKnownPresentPart } from "./parts.js";
import type { Question } from "./questions.js";
import { askChain, askLogical } from "./short-circuits.js";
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
  const defaulted = question === "truthy" ? defaultedValueOf(flow, node) : undefined;
  if (defaulted) return askOfDefaulted(defaulted, Boolean, facts);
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
      if (question === "truthy" && isGlobal(flow.file, node, "undefined"))
        return decided(false, facts);
      return askPlace(flow, question, node, facts);
    case "ThisExpression":
      return askPlace(flow, question, node, facts);
    case "MemberExpression":
      return askMember(flow, question, node, facts);
    case "Literal":
      return question === "truthy" ? decided(Boolean(node.value), facts) : undecided(facts);
    case "TSAsExpression":
    case "TSTypeAssertion": {
      const cast = flow.isTrusting ? variantCastOf(flow.file, node) : undefined;
      if (!cast) return ask(flow, question, node.expression, facts);
      const split = recordNarrowed(flow, cast.subject, ask(flow, "present", cast.subject, facts));
      return question === "present" ? split : undecided(merge(split));
    }
    case "TSInstantiationExpression":
    case "TSNonNullExpression":
    case "TSSatisfiesExpression":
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
    case "AwaitExpression": {
      const isHelper = flow.isThorough && node.argument.type === "CallExpression";
      const { yes, no } = ask(flow, isHelper ? question : undefined, node.argument, facts);
      return isHelper && yes !== no
        ? { yes: flow.afterCall(yes), no: flow.afterCall(no) }
        : undecided(flow.afterCall(yes.join(no)));
    }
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
    flow.fileWalk.closures.set(node, { facts, flow });
    return facts;
  }
  if (node.type === "Property" || node.type === "MethodDefinition") {
    return evaluate(flow, node.value, node.computed ? evaluate(flow, node.key, facts) : facts);
  }
  if (node.type === "SpreadElement" || node.type === "JSXSpreadAttribute") {
    const spread = evaluate(flow, node.argument, facts);
    return flow.afterHiddenCall(spread, () => hidesCall(flow.file, node));
  }
  const isOnlyType = node.type.startsWith("TS") && !/^TS(Enum|ExportAssignment)/.test(node.type);
  return isOnlyType ? facts : evaluateAll(flow, childrenOf(node), facts);
}

/** The facts for each answer about a name or a property that has been evaluated. */
export function askPlace(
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
