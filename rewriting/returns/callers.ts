import type { TSESTree } from "@typescript-eslint/utils";
import { lambdaOf, typeArgumentsOf } from "../../analysis/recognition/idioms.js";
import { operationIn } from "../../analysis/recognition/operations.js";
import { absentLiteralOf } from "../../analysis/syntax/bindings.js";
import { dropsComment } from "../../analysis/syntax/comments.js";
import { enclosingFunction } from "../../analysis/syntax/functions.js";
import { rename } from "../chains/steps.js";
import { canMoveToCallback, type PlannedChain, conversionAt, truthinessSteps } from "./chain.js";
import type { Conversion, Plan } from "./conversion.js";
import { type Ending, endingOf } from "./endings.js";
import { mayGiveBoth } from "./old-value.js";
import { optionalBaseOf, throughOptionalChain } from "./optional-chains.js";
import { mayBePromise } from "./promises.js";
import { hasFlag } from "./value-types.js";

/** The Option of a call or a variable, before any step. For a promise, that of its `await`. */
function startAt(
  plan: Plan,
  source: TSESTree.Node,
  conversion: Conversion,
): PlannedChain | undefined {
  const chain = { conversion, steps: [], sources: [source], optionBodies: [] };
  const base = optionalBaseOf(source);
  if (base) {
    // In `store?.load(id)` the chain starts at `store`.
    const head = { role: "ofNullable", node: base } as const;
    const start = { ...chain, node: base, absent: "either", head, sources: [] } as const;
    const hasOwnRewrite = plan.sources.has(base) && !plan.joined.has(base);
    return hasOwnRewrite ? undefined : throughOptionalChain(plan, start);
  }
  const node = conversion.isAsync ? source.parent : source;
  if (!node || (conversion.isAsync && node.type !== "AwaitExpression")) return undefined;
  const absent = mayGiveBoth(plan.file, source, conversion) ? "either" : conversion.absent;
  return { ...chain, node, absent, head: { role: "option", node } };
}

/** `chain ?? other` and `chain || other`, where the result is still an Option. */
function throughAlternative(plan: Plan, chain: PlannedChain): PlannedChain | undefined {
  const { file } = plan;
  const node = chain.node.parent;
  if (node?.type !== "LogicalExpression" || node.operator === "&&" || node.left !== chain.node) {
    return undefined;
  }
  const { right } = node;
  const filter = node.operator === "||" ? truthinessSteps(file, chain.node) : [];
  if (!filter || dropsComment(file, node.range, [chain.node, right])) return undefined;
  const steps = [...chain.steps, ...filter];
  const literal = absentLiteralOf(file, right);
  if (literal) return { ...chain, node, absent: literal, steps };

  const other = optionalBaseOf(right) ? undefined : conversionAt(plan, right, chain.conversion);
  const demand = plan.demands.get(withAbsentDefaults(plan, node));
  const mayWait = demand?.takesPromise && mayBePromise(file, right);
  if (!(other || demand) || mayWait || !canMoveToCallback(file, right)) return undefined;
  return {
    ...chain,
    node,
    absent: other && !mayGiveBoth(file, right, other) ? other.absent : "either",
    steps: [...steps, { role: "or", node: right }],
    optionBodies: [...chain.optionBodies, right],
  };
}

/** The whole of `node ?? null`. */
function withAbsentDefaults({ file }: Plan, node: TSESTree.Node): TSESTree.Node {
  const { parent } = node;
  const isDefaulted =
    parent?.type === "LogicalExpression" &&
    parent.operator === "??" &&
    absentLiteralOf(file, parent.right);
  return isDefaulted ? parent : node;
}

/** `cached ?? find(id)`, where that must become an Option, goes on from `cached`. */
function afterPlainValue(plan: Plan, chain: PlannedChain): PlannedChain | undefined {
  const { file, demands } = plan;
  const node = chain.node.parent;
  if (node?.type !== "LogicalExpression" || node.operator !== "??" || node.right !== chain.node) {
    return undefined;
  }
  const demand = demands.get(withAbsentDefaults(plan, node));
  if (!demand || !canMoveToCallback(file, node.right)) return undefined;
  if (demand.takesPromise && mayBePromise(file, node.left)) return undefined;
  if (chain.head.role !== "option" || chain.steps.length > 0) return undefined;
  if (dropsComment(file, node.range, [node.left, node.right])) return undefined;
  const head = { role: "ofNullable", node: node.left } as const;
  return { ...chain, node, head, steps: [{ role: "or", node: node.right }] };
}

/** The chains that a source can be part of, from the longest to the source alone. */
export function chainsFrom(
  plan: Plan,
  source: TSESTree.Node,
  conversion: Conversion,
): PlannedChain[] {
  const chains: PlannedChain[] = [];
  for (let chain = startAt(plan, source, conversion); chain;) {
    chains.unshift(chain);
    if (plan.demands.has(chain.node)) break;
    chain =
      throughOptionalChain(plan, chain) ??
      throughAlternative(plan, chain) ??
      afterPlainValue(plan, chain);
  }
  return chains;
}

/** Where the code around a chain wants the Option itself: a demand, or `ofNullable(find(id))`. */
function passingOn(plan: Plan, chain: PlannedChain): Ending | undefined {
  const { file } = plan;
  const { node, conversion } = chain;
  if (hasFlag(file.types, node, "Void")) return undefined;
  if (plan.demands.get(node)?.conversion.option === conversion.option) return { node, steps: [] };
  const wrapping = node.parent && operationIn(file, node.parent, "ofNullable");
  const isSameOption = wrapping?.library.name === conversion.option.library;
  if (!wrapping || !isSameOption || wrapping.args[0] !== node) return undefined;
  const isCall = wrapping.node.type === "CallExpression" && wrapping.node.arguments.length === 1;
  return isCall ? { node: wrapping.node, steps: [] } : undefined;
}

/** `map((id) => find(id))`, where a null emptied the Option, becomes `flatMap((id) => find(id))`. */
function flattening({ file }: Plan, { node, conversion }: PlannedChain): Ending | undefined {
  const lambda = lambdaOf(enclosingFunction(node));
  if (lambda?.result !== node || lambda.fn.returnType) return undefined;
  const map = operationIn(file, lambda.fn.parent, "map", "mapNullable");
  if (map?.library.name !== conversion.option.library || map.args[0] !== lambda.fn)
    return undefined;
  const emptiesOnNull = map.role === "mapNullable" || map.library.mapToNull === "empties";
  if (!emptiesOnNull || typeArgumentsOf(map) || hasFlag(file.types, node, "Void")) return undefined;
  // A second edit would be an import, which a rewrite cannot carry.
  const [edit, another] = rename(file, map, "flatMap") ?? [];
  return edit && !another ? { node, steps: [], edit } : undefined;
}

/** How the code around a chain uses it, if a step or none says the same. */
export function useOf(plan: Plan, chain: PlannedChain): Ending | undefined {
  const ending = passingOn(plan, chain) ?? flattening(plan, chain) ?? endingOf(plan, chain);
  const kept = [chain.node, ...(ending?.steps.flatMap(({ node }) => node ?? []) ?? [])];
  return ending && !dropsComment(plan.file, ending.node.range, kept) ? ending : undefined;
}
