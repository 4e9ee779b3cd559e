import type { TSESTree } from "@typescript-eslint/utils";
import type { Library } from "../../analysis/libraries/library.js";
import type { LintedFile } from "../../analysis/recognition/linted-file.js";
import { operationIn } from "../../analysis/recognition/operations.js";
import { shapeOf } from "../../analysis/recognition/shapes.js";
import type { TextEdit } from "../../analysis/source.js";
import { sidesOf } from "../../analysis/syntax/null-tests.js";
import { textFor } from "../../analysis/syntax/parentheses.js";
import { step } from "./print.js";
import { chainText, replaceByNegation, replaceNode, testEdits } from "./steps.js";
import { wordFor } from "./words.js";

/** The library's test for presence or for emptiness, as a message shows it. */
export function testWordFor(library: Library, forPresence: boolean): string | undefined {
  const isPresent = wordFor(library, "isPresent");
  return forPresence ? isPresent : (wordFor(library, "isEmpty") ?? `!${isPresent}`);
}

export function equalityAdviceFor(library: Library): string {
  const equality = wordFor(library, "equals") ?? library.equality;
  return equality ? `Use \`${equality}\`` : "Compare their values";
}

/** Writes `===` or `!==` between two Options as a test for emptiness, or of their values. */
export function comparisonByValue(
  file: LintedFile,
  library: Library,
  node: TSESTree.BinaryExpression,
): { isWithEmpty: boolean; advice: string; edits: TextEdit[] | undefined } {
  const { left, right, operator } = node;
  const isEqual = operator.startsWith("=");
  const mayBeMissing = [left, right].some((side) => shapeOf(file, side).absence === "maybe");
  const tested = sidesOf(node).find(([, other]) => operationIn(file, other, "empty"))?.[0];
  if (tested) {
    const edits = mayBeMissing
      ? undefined
      : testEdits(file, { library, node }, node, tested, !isEqual);
    return { isWithEmpty: true, advice: `Use \`${testWordFor(library, !isEqual)}\``, edits };
  }
  const steps = [step("equals", textFor(file, right, "argument"))];
  const equals = mayBeMissing ? undefined : chainText(file, { library, node: left }, left, steps);
  const edits = (isEqual ? replaceNode : replaceByNegation)(file, node, equals);
  return { isWithEmpty: false, advice: equalityAdviceFor(library), edits };
}
