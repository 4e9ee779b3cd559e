import type { TSESTree } from "@typescript-eslint/utils";
import { unwrap } from "../../syntax/expressions.js";
import { descendantsOf } from "../../syntax/walk.js";
import type { Claim } from "../clauses.js";
import { ask, evaluate } from "../expressions.js";
import { bind, Facts, type Split, undecided } from "../facts.js";
import type { Flow } from "../flow.js";
import type { Question, Statement } from "../questions.js";
import { argumentBehind, type CallSite, placeAtCall } from "./call-sites.js";
import { functionNamedBy, getterOf } from "./callees.js";
import { type Guarantees, type Summary, summaryOf } from "./summaries.js";

export interface SummarizedCall extends CallSite {
  readonly summary: Summary;
}

/** After a spread the positions are unknown, and a write may change an earlier argument. */
function hasPlainArguments({ arguments: args }: TSESTree.CallExpression): boolean {
  const isWrite = ({ type }: TSESTree.Node): boolean => /^(Assignment|Update)Exp/.test(type);
  return args.every(
    (it) =>
      it.type !== "SpreadElement" &&
      ![...descendantsOf(it, ({ type }) => !type.includes("Function"))].some(isWrite),
  );
}

/** A call or a getter's read, with the summary of the function that it runs, if that says anything. */
export function summarizedCallOf(
  flow: Flow,
  question: Question | undefined,
  node: TSESTree.CallExpression | TSESTree.MemberExpression,
): SummarizedCall | undefined {
  const { file, callDepth } = flow.fileWalk;
  if (callDepth === 0) return undefined;
  const isCall = node.type === "CallExpression";
  const callee = isCall ? unwrap(node.callee) : node;
  const helper = isCall ? functionNamedBy(file, callee) : getterOf(file, node);
  if (!helper || (helper.node.async && node.parent.type !== "AwaitExpression")) return undefined;
  const summary = summaryOf(helper, question ?? "truthy", callDepth - 1);
  if (!summary || (isCall && !hasPlainArguments(node))) return undefined;
  const receiver = callee.type === "MemberExpression" ? callee.object : undefined;
  return { helper, summary, receiver, args: isCall ? node.arguments : [] };
}

/** The same for a function that is passed by name, as in `o.or(guest)`. Its arguments are unknown. */
export function summarizedCallbackOf(
  { fileWalk: { file, callDepth } }: Flow,
  question: Question,
  callback: TSESTree.Node,
): SummarizedCall | undefined {
  const helper = callDepth > 0 ? functionNamedBy(file, callback) : undefined;
  const summary = helper && !helper.node.async && summaryOf(helper, question, callDepth - 1);
  return helper && summary ? { helper, summary, receiver: undefined, args: [] } : undefined;
}

/**
 * Evaluates the arguments. One that is no place, as in `demand(a.isPresent() && ready)`, gets a
 * temporary claim that stands for its answer.
 */
function evaluateArguments(
  flow: Flow,
  call: SummarizedCall,
  facts: Facts,
): [Facts, Map<TSESTree.Node, { question: Question; claim: Claim }>] {
  const { returns = [], yes = [], no = [] } = call.summary;
  const statements = [...returns, ...yes, ...no].flat();
  const temporaries = new Map<TSESTree.Node, { question: Question; claim: Claim }>();
  const after = call.args.reduce((before, argument) => {
    const { question } = statements.find((it) => argumentBehind(call, it.place) === argument) ?? {};
    if (!question || flow.placeAskedAbout(question, argument)) {
      return evaluate(flow, argument, before);
    }
    const claim = flow.questions.temporary(question, argument);
    temporaries.set(argument, { question, claim });
    return bind(claim, ask(flow, question, argument, before.forget(claim)));
  }, facts);
  return [after, temporaries];
}

/** Evaluates the arguments of a helper, and gives the facts for each answer about its result. */
export function applySummary(
  flow: Flow,
  question: Question | undefined,
  call: SummarizedCall,
  facts: Facts,
): Split {
  const { summary } = call;
  const [evaluated, temporaries] = evaluateArguments(flow, call, facts);
  const after = flow.afterCall(
    summary.written.reduce(
      (rest, place) => flow.forget(placeAtCall(flow, call, place, "present"), rest),
      evaluated,
    ),
  );

  function claimOf({ question, place, holds }: Statement): Claim | undefined {
    const argument = argumentBehind(call, place);
    const temporary = argument && temporaries.get(argument);
    const own = placeAtCall(flow, call, place, question);
    const claim =
      temporary?.question === question
        ? temporary.claim
        : own && flow.questions.about(question, own);
    return holds ? claim : claim?.negation;
  }

  function assuming(guarantees: Guarantees | undefined): Facts {
    if (!summary.returns) return Facts.UNREACHABLE;
    if (!guarantees) return after.withContradictions(after.contradictions + 1);
    const learned = guarantees
      .map((statements) => statements.map(claimOf))
      .filter((claims) => claims.every((claim) => claim !== undefined))
      .reduce((before, claims) => before.assumeOneOf(claims), after);
    return [...temporaries.values()].reduce((rest, { claim }) => rest.forget(claim), learned);
  }

  return question
    ? { yes: assuming(summary.yes), no: assuming(summary.no) }
    : undecided(assuming(summary.returns));
}
