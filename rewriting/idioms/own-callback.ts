import type { TSESTree } from "@typescript-eslint/utils";
import type { LintedFile } from "../../analysis/recognition/linted-file.js";
import { argumentOf, type Operation } from "../../analysis/recognition/operations.js";
import { freeName, namesIn, wouldShadow } from "../../analysis/safety/names.js";
import type { TextEdit } from "../../analysis/source.js";
import { reassignmentsOf, variableNamed, variableOf } from "../../analysis/syntax/bindings.js";
import { type FunctionNode, isFunction } from "../../analysis/syntax/functions.js";
import { isTypeChecked } from "../../analysis/types/checked-javascript.js";
import { namesForValueOf } from "./callbacks.js";
import type { Improvement } from "./improvement.js";
import { readsOf } from "./reads.js";

function replacing(gets: readonly TSESTree.Node[], text: string): TextEdit[] {
  return gets.map(({ range }) => ({ range, text }));
}

function withNewParameter(
  file: LintedFile,
  subject: TSESTree.Node,
  { range, body }: FunctionNode,
  gets: readonly TSESTree.Node[],
): TextEdit[] | undefined {
  const opening = /^[\w$\s*]*\((?=\s*\))/.exec(file.text.slice(range[0], body.range[0]));
  if (!opening) return undefined;
  const name = freeName(
    namesForValueOf(subject),
    (it) => namesIn([body], (node) => gets.includes(node)).has(it) || wouldShadow(file, it, body),
  );
  const at = range[0] + opening[0].length;
  return [{ range: [at, at], text: name }, ...replacing(gets, name)];
}

function withOwnParameter(
  file: LintedFile,
  parameter: TSESTree.Node,
  gets: readonly TSESTree.Node[],
): TextEdit[] | undefined {
  const variable = variableOf(file, parameter);
  if (!variable || variable.name === "this" || reassignmentsOf(variable).length > 0)
    return undefined;
  const isInView = gets.every((get) => variableNamed(file, variable.name, get) === variable);
  return isInView ? replacing(gets, variable.name) : undefined;
}

/** `o.map(() => o.get().name)`: the callback is given that value. */
export function getInOwnCallback(file: LintedFile, operation: Operation): Improvement | undefined {
  const { subject } = operation;
  const callback = argumentOf(operation, "onPresent");
  if (!subject || !callback || !isFunction(callback)) return undefined;
  const { gets, usesOtherwise, isSteady } = readsOf(file, subject, callback.body);
  const [first] = gets;
  if (!first) return undefined;
  const [parameter] = callback.params;
  // An annotation may give the parameter a wider type than the value has.
  const isAnnotated = parameter?.type === "Identifier" && Boolean(parameter.typeAnnotation);
  const edits = parameter
    ? withOwnParameter(file, parameter, gets)
    : withNewParameter(file, subject, callback, gets);
  // The compiler cannot infer the parameter of a curried function's callback.
  const lacksType = operation.style === "curried" && !isAnnotated && isTypeChecked(file);
  return {
    node: first,
    better: "the callback's parameter",
    edits: lacksType ? undefined : edits,
    isSafe: isSteady && !usesOtherwise && !isAnnotated,
  };
}
