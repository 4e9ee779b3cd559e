import type { TSESTree } from "@typescript-eslint/utils";
import type { TextEdit } from "../../analysis/source.js";
import { isGlobal } from "../../analysis/syntax/bindings.js";
import { nullComparisonOf } from "../../analysis/syntax/null-tests.js";
import { typeOf } from "../../analysis/types/absence.js";
import { withAssertion } from "../chains/callbacks.js";
import {
  type PlannedChain,
  fallbackStep,
  isAsserted,
  type PlannedStep,
  truthinessSteps,
  unwrapStep,
} from "./chain.js";
import type { Plan, TypedFile } from "./conversion.js";
import { absentsOf, hasFlag, presentMembersOf } from "./value-types.js";

/** The steps that finish a chain, and the expression that the finished chain replaces. */
export interface Ending {
  readonly node: TSESTree.Node;
  readonly steps: readonly PlannedStep[];
  /** The chain's last step is among `steps`, in another role. */
  readonly replacesLastStep?: true;
  /** It gains nothing from the Option, as `if (isOpen().orElse(false))` does not. */
  readonly onlyUnwraps?: true;
  /** A change outside `node` that goes with it. */
  readonly edit?: TextEdit;
}

/** Whether only the truthiness of an expression is used. */
function isUsedForTruthiness(node: TSESTree.Node): boolean {
  const { parent } = node;
  if (parent?.type === "UnaryExpression") return parent.operator === "!";
  if (parent?.type === "LogicalExpression") {
    // `find(id) || create(id);` is an `if` in disguise.
    const isGuard = parent.left === node && parent.parent.type === "ExpressionStatement";
    return parent.operator !== "??" && (isGuard || isUsedForTruthiness(parent));
  }
  return parent?.type !== "SwitchCase" && parent !== undefined && "test" in parent
    ? parent.test === node
    : false;
}

function isNegation(node: TSESTree.Node | undefined): node is TSESTree.UnaryExpression {
  return node?.type === "UnaryExpression" && node.operator === "!";
}

function holdsBoolean({ types }: TypedFile, node: TSESTree.Node): boolean {
  const type = typeOf(types, node);
  const members = type ? presentMembersOf(types, type) : [];
  return members.length > 0 && members.every(({ flags }) => flags & types.ts.TypeFlags.BooleanLike);
}

/** `if (x)`, `!x`, `!!x` and `Boolean(x)`. */
function truthinessTest(file: TypedFile, value: TSESTree.Node): Ending | undefined {
  const { parent } = value;
  const isConverted =
    parent?.type === "CallExpression" &&
    isGlobal(file, parent.callee, "Boolean") &&
    parent.arguments.length === 1;
  if (!isConverted && !isUsedForTruthiness(value)) return undefined;
  const twice = isNegation(parent) && isNegation(parent.parent) ? parent.parent : undefined;
  const asBoolean = (isConverted ? parent : twice) ?? value;
  if (holdsBoolean(file, value))
    return { node: asBoolean, steps: [{ role: "orElse", text: "false" }], onlyUnwraps: true };
  const filter = truthinessSteps(file, value);
  if (!filter) return undefined;
  return isNegation(parent) && !twice
    ? { node: parent, steps: [...filter, { role: "isEmpty" }] }
    : { node: asBoolean, steps: [...filter, { role: "isPresent" }] };
}

function nullTest(file: TypedFile, chain: PlannedChain): Ending | undefined {
  const { parent } = chain.node;
  const node = parent?.type === "UnaryExpression" ? parent.parent : parent;
  const comparison = node && nullComparisonOf(file, node);
  if (!node || comparison?.value !== chain.node) return undefined;
  if (comparison.absent !== "either" && comparison.absent !== chain.absent) return undefined;
  return { node, steps: [{ role: comparison.isEqual ? "isEmpty" : "isPresent" }] };
}

/** `x ?? d` and `x || d`. */
function defaulted(file: TypedFile, value: TSESTree.Node): Ending | undefined {
  const node = value.parent;
  if (node?.type !== "LogicalExpression" || node.operator === "&&" || node.left !== value) {
    return undefined;
  }
  if (node.parent.type === "ExpressionStatement") return undefined;
  const filter = node.operator === "||" ? truthinessSteps(file, value) : [];
  const last = fallbackStep(file, value, node.right);
  return filter && last && { node, steps: [...filter, last] };
}

/** `find(id)?.save();` */
function effect({ node, steps }: PlannedChain): Ending | undefined {
  const last = steps.at(-1);
  if (node.parent?.type !== "ExpressionStatement" || last?.role !== "map") return undefined;
  return { node, steps: [{ ...last, role: "ifPresent" }], replacesLastStep: true };
}

/** The old value of a chain that has steps, as in `const name = find(id)?.name`. */
function oldValue(file: TypedFile, chain: PlannedChain): Ending | undefined {
  const { node, absent, head, steps } = chain;
  // `store?.load(id).orElse(null)` is shorter, but only a method can follow a `?.`.
  const isWorthIt =
    steps.length > 0 && (head.role === "option" || !chain.conversion.option.hasMethods);
  if (!isWorthIt || absent === "either" || hasFlag(file.types, node, "Void")) return undefined;
  const isExact = absentsOf(file.types, node).every((it) => it === absent);
  return isExact
    ? { node: withAssertion(node), steps: [unwrapStep(absent, isAsserted(file, node))] }
    : undefined;
}

/** The step that says what the code around a chain does with its value. */
export function endingOf({ file }: Plan, chain: PlannedChain): Ending | undefined {
  if (hasFlag(file.types, chain.node, "Void")) return effect(chain);
  return (
    effect(chain) ??
    nullTest(file, chain) ??
    truthinessTest(file, chain.node) ??
    defaulted(file, chain.node) ??
    oldValue(file, chain)
  );
}
