import type { TSESTree } from "@typescript-eslint/utils";
import { requireNoCircularReturn } from "../../../analysis/safety/circular-types.js";
import { doubt } from "../../../analysis/safety/gate.js";
import { isInert, isInitializedAt } from "../../../analysis/safety/inert.js";
import type { Source } from "../../../analysis/source.js";
import { reassignmentsOf, type Variable, variableOf } from "../../../analysis/syntax/bindings.js";
import { unwrap } from "../../../analysis/syntax/expressions.js";
import { enclosingFunction, isFunction } from "../../../analysis/syntax/functions.js";
import { covers, type Range } from "../../../analysis/syntax/ranges.js";
import { isTypeChecked } from "../../../analysis/types/checked-javascript.js";
import { absenceOf } from "../../../analysis/types/reliable.js";
import type { Replacement } from "../../chains/draft.js";
import { assignmentOf, thrownBy } from "../../chains/outcomes.js";
import { asStatement } from "../../chains/placement.js";
import { type Context, draftFor } from "../context.js";
import { isValueOf, mentionsAny } from "../reading/links.js";
import { deliverAlike } from "./alternatives.js";
import { deliveredEarlier, type Reading, requireNothingLeft, valueChainOf } from "./fork.js";
import { canInitialize, headOf, openingBefore } from "./initializer.js";

/** The reading with each assignment to one place replaced by the value assigned. */
function assignedValuesOf(
  source: Source,
  reading: Reading,
): (Reading & { target: TSESTree.Node }) | undefined {
  const { success, failure } = reading;
  const assignment = assignmentOf(success);
  const fallback = deliverAlike(source, success, failure) ? assignmentOf(failure) : undefined;
  if (!assignment || (!fallback && failure.length > 0 && !thrownBy(failure))) return undefined;
  // An anonymous function is named after the variable that it is assigned to.
  const takesName = (it?: TSESTree.AssignmentExpression): boolean =>
    it !== undefined &&
    (isFunction(unwrap(it.right)) || unwrap(it.right).type === "ClassExpression");
  if (takesName(assignment) || takesName(fallback)) return undefined;
  return {
    ...reading,
    target: assignment.left,
    success: [assignment.right],
    failure: fallback ? [fallback.right] : failure,
  };
}

/** The left sides of the assignments that the chain takes the place of. */
function targetsOf(values: Reading): TSESTree.Node[] {
  return [...deliveredEarlier(values), ...values.success, ...values.failure].flatMap(
    ({ parent }) => (parent?.type === "AssignmentExpression" ? parent.left : []),
  );
}

/** The reading of `if (...) x = e;` as `if (...) x = e; else x = x;`, where that is the same. */
function keepingOldValue(
  source: Source,
  values: Reading,
  target: TSESTree.Node,
): Reading | undefined {
  const variable = variableOf(source, target);
  const [definition] = variable?.defs ?? [];
  const [value, link] = [values.success[0], values.links.at(-1)];
  if (!variable || !definition || !value || !link || variable.scope.type === "global")
    return undefined;
  // An absent result could not pass through `map`.
  if (!isValueOf(source, link, value) && absenceOf(source, value) !== "never") return undefined;
  const isConstant = definition.type === "Variable" && definition.parent.kind === "const";
  const targets = targetsOf(values);
  // Some libraries take the default first, so nothing in the chain may change the variable.
  const isOutOfChainsReach = ({ identifier }: Variable["references"][number]): boolean =>
    enclosingFunction(identifier) === enclosingFunction(definition.name) &&
    (targets.includes(identifier) || !covers(values.range, identifier.range));
  if (isConstant || !isInitializedAt(variable, target)) return undefined;
  if (!reassignmentsOf(variable).every(isOutOfChainsReach)) return undefined;
  // The compiler may find that the variable is used before it is assigned.
  if (definition.type === "Variable" && !definition.node.init && isTypeChecked(source))
    doubt("assignment");
  return { ...values, failure: [target], isFailureSettled: true };
}

/** `let x = d; if (...) x = e;` becomes `const x = chain`. */
export function asInitializer(context: Context, reading: Reading): Replacement | undefined {
  const { source } = context;
  const values = assignedValuesOf(source, reading);
  const opening =
    values &&
    (openingBefore(context, reading.branching, values.target) ??
      openingBefore(context, reading.node, values.target));
  if (!opening) return undefined;
  const { statement, init } = opening;
  const isDefault = init !== null && values.failure.length === 0;
  if (init && !(isDefault && isInert(source, init) && !isFunction(unwrap(init)))) return undefined;

  const first = statement.range[0] < reading.range[0] ? statement : reading.node;
  const range: Range = [first.range[0], reading.range[1]];
  const targets = targetsOf(values);
  if (!canInitialize(context, opening, range, targets, values.success)) return undefined;
  if (!opening.id.typeAnnotation) requireNoCircularReturn(context.source, statement, range);
  const draft = draftFor(context, first, range);
  requireNothingLeft(context, reading, range[1]);
  const [chain, around] = valueChainOf(
    context,
    draft,
    isDefault ? { ...values, failure: [init] } : values,
  );
  const before = headOf(draft, opening) + (around.before ?? "");
  return asStatement(draft, first, chain, { ...around, before });
}

/** `if (...) x = e; else x = d;` becomes `x = chain`. With no `else`, it ends in `orElse(x)`. */
export function asAssignment(context: Context, reading: Reading): Replacement | undefined {
  const { source } = context;
  const assigned = assignedValuesOf(source, reading);
  if (!assigned) return undefined;
  const { target } = assigned;
  const values = assigned.failure.length > 0 ? assigned : keepingOldValue(source, assigned, target);
  if (!values) return undefined;
  // The target is now evaluated before the tests.
  const isFixed =
    target.type === "Identifier" ||
    (target.type === "MemberExpression" &&
      !target.computed &&
      target.object.range[0] === target.range[0] &&
      /^(Identifier|ThisExpression)$/.test(target.object.type) &&
      isInert(source, target.object));
  if (!isFixed || mentionsAny(source, [target], reading.tested)) return undefined;
  const draft = draftFor(context, reading.node, reading.range);
  requireNothingLeft(context, reading, reading.range[1]);
  const [chain, around] = valueChainOf(context, draft, values);
  const before = `${draft.copy(target.range, [target])("")} = ${around.before ?? ""}`;
  return asStatement(draft, reading.node, chain, { ...around, before });
}
