import type { TSESTree } from "@typescript-eslint/utils";
import { UNWRAPPING } from "../../analysis/libraries/roles.js";
import { testOf } from "../../analysis/recognition/idioms.js";
import type { LintedFile } from "../../analysis/recognition/linted-file.js";
import { argumentOf, type Operation, operationOf } from "../../analysis/recognition/operations.js";
import { pipeInputOf, pipelineOf } from "../../analysis/recognition/pipes.js";
import { hasNullTypes, trustedAbsenceOf } from "../../analysis/recognition/shapes.js";
import { replaceNode } from "../chains/steps.js";
import { comparisonWithDefault } from "./chain-tests.js";
import type { Improvement } from "./improvement.js";
import { isReadWhereAbsent, keepingBooleanReturn } from "./narrowing.js";
import { bareValue, type Native, nativeDefault, nativeTest } from "./native.js";
import { hasTypeArguments } from "./typing.js";

/** An Option that is made and unwrapped at once, as in `Option.ofNullable(x).orElse(y)`. */
interface RoundTrip {
  readonly creation: Operation;
  readonly value: TSESTree.Node;
  readonly exit: Operation;
  /** The expression that does both. */
  readonly whole: TSESTree.Node;
}

function wholeOf(file: LintedFile, exit: Operation): TSESTree.Node | undefined {
  if (exit.style !== "piped") return exit.node;
  const pipe = exit.node.parent;
  return pipe && pipelineOf(file, pipe)?.at(-1) === exit.node ? pipe : undefined;
}

function roundTripTo(file: LintedFile, exit: Operation): RoundTrip | undefined {
  const creation = exit.subject && operationOf(file, exit.subject);
  if (!creation || creation.subject || creation.args.length !== 1) return undefined;
  const value = argumentOf(creation, "value");
  const whole = wholeOf(file, exit);
  if (!value || !whole || pipeInputOf(file, value)) return undefined;
  return { creation, value, exit, whole };
}

function improvementOf(
  file: LintedFile,
  roundTrip: RoundTrip,
  node: TSESTree.Node,
  native: Native,
): Improvement {
  const { creation, exit } = roundTrip;
  return {
    node,
    better: native.better,
    edits: replaceNode(file, node, native.text, native.precedence),
    isSafe: native.isSafe && !hasTypeArguments(creation) && !hasTypeArguments(exit),
  };
}

/** `of(x).get()` is `x`. */
function wrappedAndTaken(file: LintedFile, roundTrip: RoundTrip): Improvement | undefined {
  const { creation, value, exit, whole } = roundTrip;
  if (!UNWRAPPING.includes(exit.role) || exit.args.length > 0) return undefined;
  const absence = creation.library.ofNull === "throws" ? trustedAbsenceOf(file, value) : "never";
  // A nullable argument is `no-nullable-of`'s to report.
  if (absence === "maybe" || absence === "always") return undefined;
  const native = bareValue(file, value, whole);
  return improvementOf(file, roundTrip, whole, {
    ...native,
    isSafe: native.isSafe && absence === "never",
  });
}

/**
 * Finds the test around a wrapped value: `!ofNullable(x).isPresent()` or
 * `ofNullable(x).orElse(null) === null`.
 */
function testAround(
  file: LintedFile,
  { whole }: RoundTrip,
): { node: TSESTree.Node; isPresent: boolean } | undefined {
  const comparison = whole.parent && comparisonWithDefault(file, whole.parent);
  if (whole.parent && comparison) return { node: whole.parent, isPresent: comparison.isPresent };
  let node = whole;
  while (node.parent?.type === "UnaryExpression" && node.parent.operator === "!")
    node = node.parent;
  const test = testOf(file, node);
  return test && { node, isPresent: test.isPositive };
}

/** `ofNullable(x).orElse(y)` is `x ?? y`, and `ofNullable(x).isPresent()` is `x != null`. */
function wrappedAndTested(file: LintedFile, roundTrip: RoundTrip): Improvement | undefined {
  const { value, exit, whole } = roundTrip;
  // A value that is never or always absent is `no-needless-of-nullable`'s to report.
  const isKnown = ["never", "always"].includes(trustedAbsenceOf(file, value));
  if (isKnown && (!file.types || hasNullTypes(file))) return undefined;
  const test = testAround(file, roundTrip);
  if (!test) {
    const native = nativeDefault(file, value, exit);
    return native && improvementOf(file, roundTrip, whole, native);
  }
  const { node, isPresent } = test;
  const found = improvementOf(file, roundTrip, node, nativeTest(file, value, isPresent));
  return {
    ...found,
    edits: keepingBooleanReturn(file, node, value, found.edits),
    isSafe: found.isSafe && !isReadWhereAbsent(file, value, node, isPresent),
  };
}

/** What to write for an Option that is made only for `exit` to unwrap it. */
export function madeToBeUnwrapped(file: LintedFile, exit: Operation): Improvement | undefined {
  const roundTrip = roundTripTo(file, exit);
  if (!roundTrip) return undefined;
  const { role, library } = roundTrip.creation;
  if (role === "of") return wrappedAndTaken(file, roundTrip);
  const isPlain = role === "ofNullable" && !library.ofNullableQuirk;
  return isPlain ? wrappedAndTested(file, roundTrip) : undefined;
}
