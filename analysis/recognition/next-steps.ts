import type { TSESTree } from "@typescript-eslint/utils";
import { constantInitializerOf, variableOf } from "../syntax/bindings.js";
import { isFunction, parametersOf } from "../syntax/functions.js";
import type { LintedFile } from "./linted-file.js";
import { type Operation, operationOf, unappliedOperationOf } from "./operations.js";
import { flowStepsOf, pipelineOf } from "./pipes.js";

/** The expression that has an operation's value: for the last step of a pipe, the pipe. */
export function expressionOf(file: LintedFile, { node }: Operation): TSESTree.Node {
  return node.parent && pipelineOf(file, node.parent)?.at(-1) === node ? node.parent : node;
}

/** The operation that takes an expression, or a step of a pipe, as its Option. */
export function operationOn(file: LintedFile, node: TSESTree.Node): Operation | undefined {
  // `f(o)` and `o.value` are one level up. `o.get()`, `o.pipe(f)` and `o._tag === "Some"` are two.
  for (const around of [node.parent, node.parent?.parent]) {
    const steps = around && pipelineOf(file, around);
    const next = steps?.includes(node) ? steps[steps.indexOf(node) + 1] : around;
    const operation = next && operationOf(file, next);
    if (operation?.subject === node) return operation;
  }
  return undefined;
}

/** The operation that is applied straight to the result of another, in any style. */
export function nextStepOf(file: LintedFile, operation: Operation): Operation | undefined {
  const flow = flowStepsOf(file, operation.node.parent);
  if (!flow) return operationOn(file, expressionOf(file, operation));
  const next = flow[flow.indexOf(operation.node) + 1];
  return next && unappliedOperationOf(file, next);
}

/** Each place that reads the variable of a declaration or a parameter. */
export function readsOf(file: LintedFile, name: TSESTree.Node): TSESTree.Node[] {
  const references = variableOf(file, name)?.references ?? [];
  return references.filter((it) => it.isRead()).map(({ identifier }) => identifier);
}

/** The next step, or else the operations on the constant that holds the result, if it has no written type. */
export function stepsAfter(file: LintedFile, operation: Operation): Operation[] {
  const next = nextStepOf(file, operation);
  if (next) return [next];
  const { parent } = expressionOf(file, operation);
  if (parent?.type !== "VariableDeclarator" || parent.id.typeAnnotation) return [];
  if (!constantInitializerOf(file, parent.id)) return [];
  return readsOf(file, parent.id).flatMap((read) => operationOn(file, read) ?? []);
}

/** Where a callback that is written in place reads its first parameter. Undefined if unclear. */
export function valueReadsIn(
  file: LintedFile,
  callback: TSESTree.Node | undefined,
): TSESTree.Node[] | undefined {
  if (!callback || !isFunction(callback)) return undefined;
  const [parameter] = parametersOf(callback);
  if (!parameter) return [];
  return parameter.type === "Identifier" ? readsOf(file, parameter) : undefined;
}
