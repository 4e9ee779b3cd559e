import type { TSESTree } from "@typescript-eslint/utils";
import { staticNameOf } from "../syntax/expressions.js";
import { exportOf } from "../syntax/imports.js";
import type { LintedFile } from "./linted-file.js";
import { librariesInReach } from "./reach.js";

/** The `pipe` of these packages composes functions: its first argument is no value. */
const COMPOSING = /^(lodash|ramda|rambda|rxjs)\b/;

/** `pipe(input, ...steps)` or `input.pipe(...steps)`, as the input followed by the steps. */
export function pipelineOf(
  file: LintedFile,
  node: TSESTree.Node,
): readonly TSESTree.Node[] | undefined {
  if (node.type !== "CallExpression") return undefined;
  const { callee } = node;
  const isMember = callee.type === "MemberExpression";
  if (isMember ? staticNameOf(callee) !== "pipe" : callee.type !== "Identifier") return undefined;
  const libraries = librariesInReach(file);
  if (!libraries.some(({ pipes }) => pipes)) return undefined;
  const exported = exportOf(file, callee);
  const key = exported && `${exported.module}#${exported.path.join(".")}`;
  if (key && libraries.some(({ pipes }) => pipes?.includes(key))) return node.arguments;
  if (exported && COMPOSING.test(exported.module)) return undefined;
  // Projects often re-export `pipe` from a prelude of their own.
  if (exported?.path.at(isMember ? 0 : -1) === "pipe") return node.arguments;
  return isMember ? [callee.object, ...node.arguments] : undefined;
}

/** If `node` is a step of a pipe, the input or the step before it. */
export function pipeInputOf(file: LintedFile, node: TSESTree.Node): TSESTree.Node | undefined {
  const { parent } = node;
  if (parent?.type !== "CallExpression" || parent.callee === node) return undefined;
  const pipeline = pipelineOf(file, parent);
  return pipeline?.[pipeline.indexOf(node) - 1];
}

/** The steps of `flow(first, ...others)`, a function that pipes its arguments through them. */
export function flowStepsOf(
  file: LintedFile,
  node: TSESTree.Node | undefined,
): readonly TSESTree.Node[] | undefined {
  if (node?.type !== "CallExpression") return undefined;
  const { callee } = node;
  const mayBeFlow =
    callee.type === "MemberExpression"
      ? staticNameOf(callee) === "flow"
      : callee.type === "Identifier";
  return mayBeFlow && exportOf(file, callee)?.path.at(-1) === "flow" ? node.arguments : undefined;
}
