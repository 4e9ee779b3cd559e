import type { TSESTree } from "@typescript-eslint/utils";
import { bundled } from "../libraries/rows/bundled.js";
import { placeOf } from "../presence/places.js";
import { certainPresenceOf } from "../presence/presence.js";
import { type Test, testOf } from "../recognition/idioms.js";
import type { LintedFile } from "../recognition/linted-file.js";
import { pipeInputOf } from "../recognition/pipes.js";
import { shapeOf } from "../recognition/shapes.js";
import { isNarrowed, mayNarrow } from "../safety/narrowing.js";
import { roleIn, type Step, step } from "../spelling/steps.js";
import { pathSpelledBy } from "../syntax/mentions.js";
import { descendantsOf } from "../syntax/walk.js";
import { givesBoolean } from "./booleans.js";
import { callbackText } from "./callbacks.js";
import { onlyGets, type Reads, readsOf } from "./reads.js";
import { isTypeChecked } from "./typing.js";

/** A presence test of a name or a property, perhaps with a further condition on the value. */
export interface Guard extends Test {
  readonly condition: Reads | undefined;
  /** The `filter` that the condition becomes, if there is one. */
  readonly steps: readonly Step[];
}

function plainGuardOf(file: LintedFile, node: TSESTree.Node): Guard | undefined {
  const test = testOf(file, node);
  if (!test || pipeInputOf(file, test.subject) || !placeOf(file, test.subject)) return undefined;
  // A test with a known outcome is `no-constant-presence`'s to report.
  if (certainPresenceOf(file, test.subject) !== "unknown") return undefined;
  return { ...test, condition: undefined, steps: [] };
}

export function guardOf(file: LintedFile, node: TSESTree.Node): Guard | undefined {
  if (node.type !== "LogicalExpression") return plainGuardOf(file, node);
  const guard = node.operator === "&&" ? plainGuardOf(file, node.left) : undefined;
  if (!guard?.isPositive || !roleIn(guard.operation.library, "filter")) return undefined;
  const condition = readsOf(file, guard.subject, node.right);
  if (!onlyGets(condition)) return undefined;
  const predicate = callbackText(file, guard.subject, condition.code, condition.gets);
  return predicate ? { ...guard, condition, steps: [step("filter", predicate)] } : undefined;
}

/** The compiler may read the predicate as a type guard, and narrow the value where `get` was not. */
function mayNarrowValue(file: LintedFile, get: TSESTree.Node): boolean {
  if (!mayNarrow(get)) return false;
  const { type } = shapeOf(file, get);
  if (!file.types || !type) return get.parent?.type !== "MemberExpression";
  return type.isUnion() || (type.flags & file.types.ts.TypeFlags.Unknown) !== 0;
}

/** Whether the guard's condition, if it has one, is sure to do the same as a `filter`. */
export function isConditionSafe(file: LintedFile, { condition, operation }: Guard): boolean {
  if (!condition) return true;
  if (!isTypeChecked(file)) return condition.isSteady;
  // The other libraries take only a boolean from a predicate.
  const compiles = operation.library === bundled || givesBoolean(file, condition.code);
  return condition.isSteady && compiles && !condition.gets.some((it) => mayNarrowValue(file, it));
}

/** Whether `code` may rely on what the guard's condition narrows, which a `filter` would hide. */
export function reliesOnCondition(
  file: LintedFile,
  { condition }: Guard,
  code: TSESTree.Node,
): boolean {
  if (!condition || !isTypeChecked(file)) return false;
  const tested = [...descendantsOf(condition.code, (node) => !condition.gets.includes(node))];
  const mentioned = new Set(tested.flatMap((node) => pathSpelledBy(file, node) ?? []));
  return [...descendantsOf(code)].some((node) => {
    const path = node.range[0] >= condition.code.range[1] ? pathSpelledBy(file, node) : undefined;
    return path && mentioned.has(path) && ((file.types && isNarrowed(file.types, node)) ?? true);
  });
}
