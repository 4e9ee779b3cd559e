import type { TSESTree } from "@typescript-eslint/utils";
import { memoizeInFile } from "../memoize.js";
import { type Source, textOf } from "../source.js";
import { type Variable, variableOf } from "./bindings.js";
import { rootOf } from "./expressions.js";

/** Answers a question about an imported name, such as `O.map`, once for all its mentions. */
export function memoizeByName<File extends Source, Value>(
  compute: (file: File, name: TSESTree.Node) => Value,
): (file: File, name: TSESTree.Node) => Value {
  const valuesUnder = memoizeInFile<File, Variable, Map<string, Value>>(() => new Map());
  return (file, name) => {
    const variable = variableOf(file, rootOf(name));
    if (variable?.defs[0]?.type !== "ImportBinding") return compute(file, name);
    const [values, text] = [valuesUnder(file, variable), textOf(file, name)];
    if (!values.has(text)) values.set(text, compute(file, name));
    return values.get(text) as Value;
  };
}
