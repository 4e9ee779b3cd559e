import type { TSESTree } from "@typescript-eslint/utils";
import { constantInitializerOf } from "../syntax/bindings.js";
import { methodCallOf } from "../syntax/expressions.js";
import type { LintedFile } from "./linted-file.js";
import { flowStepsOf } from "./pipes.js";
import { type Shape, UNKNOWN, withAbsence } from "./shape.js";
import { nullAwareShapeOf } from "./shapes.js";

// Functions that are passed by name, and called by other code: `flow(find, O.map(f))` and
// `names.map(Option.of)`.

const MAPPING_METHODS = new Set(["flatMap", "map", "then"]);

/** The arguments of a call that it applies to values of its own. */
export function functionsAppliedBy(
  file: LintedFile,
  call: TSESTree.CallExpression,
): readonly TSESTree.Node[] {
  const isMapping = MAPPING_METHODS.has(methodCallOf(call)?.name ?? "");
  return isMapping ? call.arguments.slice(0, 1) : (flowStepsOf(file, call) ?? []);
}

/** `filter(Boolean)` takes the nulls out of an array, though its type keeps them. */
function isFiltered(file: LintedFile, array: TSESTree.Node): boolean {
  const passed = new Set([array]);
  for (const node of passed) {
    const method = methodCallOf(node);
    if (method?.name === "filter") return true;
    const earlier =
      method?.name === "map" ? undefined : (method?.receiver ?? constantInitializerOf(file, node));
    if (earlier) passed.add(earlier);
  }
  return false;
}

/** What such a function is called with. */
export function inputShapeOf(file: LintedFile, fn: TSESTree.Node): Shape {
  const steps = flowStepsOf(file, fn.parent);
  const previous = steps?.[steps.indexOf(fn) - 1];
  if (previous) return nullAwareShapeOf(file, previous).returned();
  const method = !steps && fn.parent ? methodCallOf(fn.parent) : undefined;
  if (method?.call.arguments[0] !== fn) return UNKNOWN;
  const receiver = nullAwareShapeOf(file, method.receiver);
  if (method.name === "then") return withAbsence(receiver, "never").awaited();
  return receiver.collection && !isFiltered(file, method.receiver) ? receiver.content() : UNKNOWN;
}
