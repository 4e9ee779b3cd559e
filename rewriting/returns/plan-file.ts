import type { TSESTree } from "@typescript-eslint/utils";
import type * as ts from "typescript";
import { memoize } from "../../analysis/memoize.js";
import { shapeOfType } from "../../analysis/recognition/checked-shape.js";
import { implementsKnownLibrary } from "../../analysis/recognition/reach.js";
import { runsFromSourceText } from "../../analysis/safety/serialised.js";
import { type FunctionNode, isFunction } from "../../analysis/syntax/functions.js";
import { descendantsOf } from "../../analysis/syntax/walk.js";
import type { Conversion, Plan, TypedFile } from "./conversion.js";
import { hidesOtherAbsent } from "./hidden-absence.js";
import { planResults, planWrapping } from "./results.js";
import { planUse } from "./uses.js";
import { planInferredType, planWrittenType, writtenResultOf } from "./written-type.js";

/** What changes in one file, in the compiler's nodes. */
export interface FileChanges {
  readonly signatures: readonly { node: ts.SignatureDeclaration; conversion: Conversion }[];
  readonly calls: readonly { node: ts.CallExpression; conversion: Conversion }[];
  /** The ends of the calls that are to be unwrapped at once. */
  readonly unjoinable: ReadonlySet<number>;
}

/** A call is known by where it ends. So is a function: of curried ones, the outermost. */
const nodesByEnd = memoize((file: TypedFile) => {
  const calls = new Map<number, TSESTree.Node>();
  const functions = new Map<number, FunctionNode>();
  for (const node of descendantsOf(file.ast)) {
    const [, end] = node.range;
    if (node.type === "CallExpression") calls.set(end, node);
    else if (isFunction(node) && !functions.has(end)) functions.set(end, node);
  }
  return { calls, functions };
});

function planSignature(plan: Plan, node: ts.SignatureDeclaration, conversion: Conversion): void {
  const { file, obstacles } = plan;
  const { checker } = file.types;
  const fn = "body" in node && node.body ? nodesByEnd(file).functions.get(node.end) : undefined;
  const position = (node.name ?? node).getStart();
  const result = checker.getSignatureFromDeclaration(node)?.getReturnType();
  const value = result && checker.getNonNullableType(checker.getAwaitedType(result) ?? result);
  if (implementsKnownLibrary(file))
    obstacles.push({ conversion, position, reason: "optionSource" });
  else if (shapeOfType(file, value).library?.standsForNull) {
    obstacles.push({ conversion, position, reason: "option" });
  } else if (fn && runsFromSourceText(file, fn.body)) {
    obstacles.push({ conversion, position, reason: "sourceText" });
  }
  const written = writtenResultOf(file.types, node);
  if (written) planWrittenType(plan, written, fn ?? file.ast, conversion);
  else if (fn) planInferredType(plan, fn, node, conversion);
  if (fn) planResults(plan, fn, conversion);
}

/** Decides how the functions and the calls of one file change. Nothing is printed yet. */
export function planFile(file: TypedFile, { signatures, calls, unjoinable }: FileChanges): Plan {
  const callAt = (end: number): TSESTree.Node[] => [nodesByEnd(file).calls.get(end) ?? []].flat();
  const plan: Plan = {
    file,
    sources: new Map(
      calls.flatMap(({ node, conversion }) => callAt(node.end).map((it) => [it, conversion])),
    ),
    unjoinable: new Set([...unjoinable].flatMap(callAt)),
    joined: new Set(),
    onlyUnwrapped: new Set(),
    origins: new Map(),
    merged: new Set(),
    results: new Map(),
    demands: new Map(),
    rewrites: [],
    obstacles: [],
  };
  for (const { node, conversion } of signatures) planSignature(plan, node, conversion);
  for (const [node, { conversion }] of plan.demands) {
    if (hidesOtherAbsent(file, node, conversion.absent)) {
      plan.obstacles.push({ conversion, position: node.range[0], reason: "both" });
    }
  }
  // In the order of evaluation, so that a chain is begun before the calls that it takes in.
  const pending = [...plan.sources.keys()].sort((a, b) => b.range[1] - a.range[1]);
  for (let source = pending.pop(); source; source = pending.pop()) {
    for (const read of planUse(plan, source)) {
      pending.splice(pending.findLastIndex((it) => it.range[1] > read.range[1]) + 1, 0, read);
    }
  }
  planWrapping(plan);
  return plan;
}
