import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import type { Role } from "../../analysis/libraries/roles.js";
import type { LintedFile } from "../../analysis/recognition/linted-file.js";
import {
  type Operation,
  operationOf,
  unappliedOperationOf,
} from "../../analysis/recognition/operations.js";
import { pipelineOf } from "../../analysis/recognition/pipes.js";
import { functionsAppliedBy } from "../../analysis/recognition/point-free.js";
import { isComputedType, isUnconstrained } from "../../analysis/recognition/may-be-option.js";
import { meaningsOf } from "../../analysis/recognition/reach.js";
import type { Shape } from "../../analysis/recognition/shape.js";
import { shapeOfAnnotation } from "../../analysis/recognition/shapes.js";
import { libraryOfAnnotation } from "../../analysis/recognition/sure-options.js";
import { staticNameOf, unwrap } from "../../analysis/syntax/expressions.js";

/** An operation on an Option that is there to point at. */
export type Applied = Operation & { readonly subject: TSESTree.Node };

export function isApplied(operation: Operation | undefined): operation is Applied {
  return operation?.subject !== undefined;
}

interface Hearing {
  /** Companions are heard only on request. */
  readonly companions?: boolean;
  /** Also hears the steps of `flow` and the `of` of `xs.map(Option.of)`, which have no subject. */
  readonly pointFree?: boolean;
  /** Whether the `o` of `o._tag === "Some"` is of no interest, which spares asking for its type. */
  readonly ignoresTagOf?: (object: TSESTree.Node) => boolean;
}

/** Hears each operation that has one of the roles. */
export function onOperation(
  file: LintedFile,
  roles: readonly Role[],
  hear: (operation: Operation) => void,
  { companions = false, pointFree = false, ignoresTagOf }: Hearing = {},
): TSESLint.RuleListener {
  function visit(node: TSESTree.Node, recognise = operationOf): void {
    const named = node.type === "CallExpression" ? unwrap(node.callee) : node;
    const word = named.type === "MemberExpression" ? (staticNameOf(named) ?? "") : undefined;
    if (word !== undefined && !meaningsOf(file, word).some(({ role }) => roles.includes(role)))
      return;
    const operation = recognise(file, node);
    const isWanted = operation?.node === node && roles.includes(operation.role);
    if (isWanted && (companions || operation.library.standsForNull)) hear(operation);
  }
  function visitComparison(node: TSESTree.BinaryExpression): void {
    const { left, right } = node;
    const isTag = left.type === "MemberExpression" && right.type === "Literal";
    if (!isTag || !ignoresTagOf?.(left.object)) visit(node);
  }
  const hearsTests = roles.includes("isPresent") || roles.includes("isEmpty");
  return {
    "CallExpression:exit"(call: TSESTree.CallExpression) {
      visit(call);
      for (const step of pipelineOf(file, call)?.slice(1) ?? []) {
        const isHeardItself =
          step.type === "CallExpression" || (hearsTests && step.type === "MemberExpression");
        if (!isHeardItself) visit(step);
      }
      if (pointFree)
        for (const fn of functionsAppliedBy(file, call)) visit(fn, unappliedOperationOf);
    },
    ...(hearsTests && {
      "MemberExpression:exit": (node: TSESTree.Node) => visit(node),
      "BinaryExpression:exit": visitComparison,
    }),
  };
}

export interface WrittenOption {
  readonly node: TSESTree.TypeNode;
  /** The `T` of `Option<T>`, and its shape. */
  readonly argument: TSESTree.TypeNode;
  readonly content: Shape;
}

/**
 * Hears each written `Option<T>` whose `T` passes the test. The use of an alias is not heard:
 * its declaration is.
 */
export function onWrittenOption(
  file: LintedFile,
  holds: (content: Shape) => unknown,
  hear: (written: WrittenOption) => void,
): TSESLint.RuleListener {
  function visit(node: TSESTree.TSTypeReference | TSESTree.TSImportType): void {
    const argument = node.typeArguments?.params[0];
    if (!argument || argument.type.endsWith("Keyword") || isUnconstrained(file, argument)) return;
    if (isComputedType(file, node)) return;
    if (!libraryOfAnnotation(file, node) || !holds(shapeOfAnnotation(file, node).content())) return;
    const content = shapeOfAnnotation(file, argument);
    if (holds(content)) hear({ node, argument, content });
  }
  return { TSTypeReference: visit, TSImportType: visit };
}
