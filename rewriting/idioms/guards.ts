import type { TSESTree } from "@typescript-eslint/utils";
import { bundled } from "../../analysis/libraries/rows/bundled.js";
import { placeOf } from "../../analysis/presence/places.js";
import { certainPresenceOf } from "../../analysis/presence/presence.js";
import { type Test, testOf } from "../../analysis/recognition/idioms.js";
import type { LintedFile } from "../../analysis/recognition/linted-file.js";
import { pipeInputOf } from "../../analysis/recognition/pipes.js";
import { shapeOf } from "../../analysis/recognition/shapes.js";
import { isNarrowed, mayNarrow } from "../../analysis/safety/narrowing.js";
import { pathSpelledBy } from "../../analysis/syntax/mentions.js";
import { descendantsOf } from "../../analysis/syntax/walk.js";
import { isTypeChecked } from "../../analysis/types/checked-javascript.js";
import { filter } from "../chains/adapt.js";
import type { Draft } from "../chains/draft.js";
import type { Step } from "../chains/print.js";
import { roleIn } from "../chains/words.js";
import { givesBoolean } from "./booleans.js";
import { bindGets } from "./callbacks.js";
import { onlyGets, type Reads, readsOf } from "./reads.js";

/** A presence test of a name or a property, perhaps with further conditions on the value. */
export interface Guard extends Test {
  readonly conditions: readonly Reads[];
}

function plainGuardOf(file: LintedFile, node: TSESTree.Node): Guard | undefined {
  const test = testOf(file, node);
  if (!test || pipeInputOf(file, test.subject) || !placeOf(file, test.subject)) return undefined;
  // A test with a known outcome is `no-constant-presence`'s to report.
  if (certainPresenceOf(file, test.subject) !== "unknown") return undefined;
  return { ...test, conditions: [] };
}

/** Past this, the conditions read better as they are. */
const MOST_CONDITIONS = 2;

export function guardOf(file: LintedFile, node: TSESTree.Node, depth = 0): Guard | undefined {
  if (node.type !== "LogicalExpression") return plainGuardOf(file, node);
  if (node.operator !== "&&" || depth === MOST_CONDITIONS) return undefined;
  const guard = guardOf(file, node.left, depth + 1);
  if (!guard?.isPositive || !roleIn(guard.operation.library, "filter")) return undefined;
  const condition = readsOf(file, guard.subject, node.right);
  if (!onlyGets(condition) || reliesOnCondition(file, guard, node.right)) return undefined;
  return { ...guard, conditions: [...guard.conditions, condition] };
}

/** A `filter` for each of the guard's conditions. */
export function filtersOf(draft: Draft, { subject, conditions }: Guard): Step[] {
  return conditions.map(({ code, gets }) => {
    const { name, edits } = bindGets(draft, subject, [code], gets);
    return filter(draft, { parameter: name, body: draft.expression(code, "arrowBody", edits) });
  });
}

/** The compiler may read the predicate as a type guard, and narrow the value where `get` was not. */
function mayNarrowValue(file: LintedFile, get: TSESTree.Node): boolean {
  if (!mayNarrow(get)) return false;
  const { type } = shapeOf(file, get);
  if (!file.types || !type) return get.parent?.type !== "MemberExpression";
  return type.isUnion() || (type.flags & file.types.ts.TypeFlags.Unknown) !== 0;
}

/** Whether each of the guard's conditions is sure to do the same as a `filter`. */
export function filtersSafely(file: LintedFile, { conditions, operation }: Guard): boolean {
  const keepsTypes = ({ code, gets }: Reads): boolean =>
    // The other libraries take only a boolean from a predicate.
    (operation.library === bundled || givesBoolean(file, code)) &&
    !gets.some((get) => mayNarrowValue(file, get));
  return conditions.every((it) => it.isSteady && (!isTypeChecked(file) || keepsTypes(it)));
}

function mayBeNarrowedBy(file: LintedFile, condition: Reads, code: TSESTree.Node): boolean {
  const tested = [...descendantsOf(condition.code, (node) => !condition.gets.includes(node))];
  const mentioned = new Set(tested.flatMap((node) => pathSpelledBy(file, node) ?? []));
  return [...descendantsOf(code)].some((node) => {
    const path = node.range[0] >= condition.code.range[1] ? pathSpelledBy(file, node) : undefined;
    return path && mentioned.has(path) && ((file.types && isNarrowed(file.types, node)) ?? true);
  });
}

/** Whether `code` may rely on what the guard's conditions narrow, which a `filter` would hide. */
export function reliesOnCondition(file: LintedFile, guard: Guard, code: TSESTree.Node): boolean {
  return isTypeChecked(file) && guard.conditions.some((it) => mayBeNarrowedBy(file, it, code));
}
