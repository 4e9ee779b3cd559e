import type { TSESTree } from "@typescript-eslint/utils";
import { textOf } from "../source.js";
import { variableOf } from "../syntax/bindings.js";
import { rootOf } from "../syntax/expressions.js";
import { inferredShapeOf } from "./inferred-shape.js";
import type { LintedFile } from "./linted-file.js";
import { type Shape, UNKNOWN, withAbsence } from "./shape.js";
import { writtenShapeOf } from "./written-shape.js";

const RUNE = /^\$(state(\.raw)?|derived(\.by)?)$/;

/** What Svelte's `$state` or `$derived` gives, by the file alone: the value itself, with no box. */
export function runeShapeOf(file: LintedFile, call: TSESTree.CallExpression): Shape | undefined {
  if (!file.path.includes(".svelte")) return undefined;
  const name = textOf(file, call.callee);
  if (!RUNE.test(name) || variableOf(file, rootOf(call.callee))) return undefined;
  const [argument] = call.arguments;
  const [type] = call.typeArguments?.params ?? [];
  if (type) {
    const declared = writtenShapeOf(file, type);
    return argument ? declared : withAbsence(declared, "maybe");
  }
  const given = argument ? inferredShapeOf(file, argument) : UNKNOWN;
  // `$state(null)` is meant to be set later.
  if (given.absence === "always") return UNKNOWN;
  return name === "$derived.by" ? given.returned() : given;
}
