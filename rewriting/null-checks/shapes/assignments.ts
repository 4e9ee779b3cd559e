import type { TSESTree } from "@typescript-eslint/utils";
import { requireNoCircularReturn } from "../../../analysis/safety/circular-types.js";
import { isInert } from "../../../analysis/safety/inert.js";
import type { Source } from "../../../analysis/source.js";
import { unwrap } from "../../../analysis/syntax/expressions.js";
import { isFunction } from "../../../analysis/syntax/functions.js";
import type { Range } from "../../../analysis/syntax/ranges.js";
import type { Replacement } from "../../chains/draft.js";
import { assignmentOf, thrownBy } from "../../chains/outcomes.js";
import { asStatement } from "../../chains/placement.js";
import { type Context, draftFor } from "../context.js";
import { deliverAlike } from "./alternatives.js";
import { canInitialize, headOf, openingBefore } from "./declaration.js";
import { type Reading, requireNothingLeft, valueChainOf } from "./fork.js";
import { mentionsAny } from "./readability.js";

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

/** `let x = d; if (...) x = e;` becomes `const x = chain`. */
export function asInitializer(context: Context, reading: Reading): Replacement | undefined {
  const { source } = context;
  const values = assignedValuesOf(source, reading);
  const opening = values && openingBefore(context, reading.node, values.target);
  if (!opening) return undefined;
  const { statement, init } = opening;
  const isDefault = init !== null && values.failure.length === 0;
  if (init && !(isDefault && isInert(source, init) && !isFunction(unwrap(init)))) return undefined;

  const range: Range = [statement.range[0], reading.range[1]];
  const assigned = [
    ...reading.earlier.flatMap(({ code }) => code),
    ...values.success,
    ...values.failure,
  ];
  const targets = assigned.flatMap(({ parent }) =>
    parent?.type === "AssignmentExpression" ? parent.left : [],
  );
  if (!canInitialize(context, opening, range, targets, values.success)) return undefined;
  if (!opening.id.typeAnnotation) requireNoCircularReturn(context.source, statement, range);
  const draft = draftFor(context, statement, range);
  requireNothingLeft(context, reading, range[1]);
  const [chain, around] = valueChainOf(
    context,
    draft,
    isDefault ? { ...values, failure: [init] } : values,
  );
  const before = headOf(draft, opening) + (around.before ?? "");
  return asStatement(draft, statement, chain, { ...around, before });
}

/** `if (...) x = e; else x = d;` becomes `x = chain`. */
export function asAssignment(context: Context, reading: Reading): Replacement | undefined {
  const { source } = context;
  const values = assignedValuesOf(source, reading);
  if (!values || values.failure.length === 0) return undefined;
  // The target is now evaluated before the tests.
  const { target } = values;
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
