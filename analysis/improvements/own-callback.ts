import type { LintedFile } from "../recognition/linted-file.js";
import { argumentOf, type Operation } from "../recognition/operations.js";
import { parameterNameFor } from "../safety/names.js";
import { reassignmentsOf, variableNamed, variableOf } from "../syntax/bindings.js";
import { isFunction } from "../syntax/functions.js";
import type { Improvement } from "./improvement.js";
import { readsOf } from "./reads.js";

/** `o.map(() => o.get().name)`: the callback is given that value. */
export function getInOwnCallback(file: LintedFile, operation: Operation): Improvement | undefined {
  const { subject } = operation;
  const callback = argumentOf(operation, "onPresent");
  if (!subject || !callback || !isFunction(callback)) return undefined;
  const { gets, usesOtherwise, isSteady } = readsOf(file, subject, callback.body);
  const [first] = gets;
  if (!first) return undefined;
  const improvement = {
    node: first,
    better: "the callback's parameter",
    isSafe: isSteady && !usesOtherwise,
  };
  const replacing = (text: string) => gets.map(({ range }) => ({ range, text }));
  const [parameter] = callback.params;
  if (!parameter) {
    const name = parameterNameFor(subject, [callback.body, subject], (node) => gets.includes(node));
    const list = /\(\s*\)/.exec(file.text.slice(callback.range[0], callback.body.range[0]));
    const at = callback.range[0] + (list?.index ?? 0) + 1;
    return {
      ...improvement,
      edits: list ? [{ range: [at, at], text: name }, ...replacing(name)] : undefined,
    };
  }
  const variable =
    parameter.type === "Identifier" && !parameter.typeAnnotation
      ? variableOf(file, parameter)
      : undefined;
  const isUsable =
    variable &&
    reassignmentsOf(variable).length === 0 &&
    gets.every((get) => variableNamed(file, variable.name, get) === variable);
  return { ...improvement, edits: isUsable ? replacing(variable.name) : undefined };
}
