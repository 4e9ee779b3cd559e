import type { TSESTree } from "@typescript-eslint/utils";
import { isDiagnosticText } from "../analysis/recognition/diagnostics.js";
import { isPlainValue } from "../analysis/recognition/may-be-option.js";
import { libraryOf } from "../analysis/recognition/sure-options.js";
import { outcomesOf } from "../analysis/recognition/truth-tests.js";
import { describe, wordsFor } from "../rewriting/chains/words.js";
import { createRule } from "./create-rule.js";

const ARITHMETIC = /^(-|\*\*?|\/|%)=?$/;

export default createRule({
  name: "no-option-coercion",
  description: "Disallow turning an Option into text or a number by accident",
  preset: "correctness",
  messages: {
    text: "{{option}} is an Option, so this puts the Option into the text, and not its value. Take the value out with {{better}}.",
    operand:
      "{{option}} is an Option, so `{{operator}}` works on the Option, and not on its value. Take the value out with {{better}}.",
  },
  create({ file, report }) {
    function check(operand: TSESTree.Node, operator?: string): void {
      for (const node of outcomesOf(operand)) {
        const makesText = operator === undefined || operator.startsWith("+");
        // Most templates are messages, and this test spares the checker.
        if (isPlainValue(node) || (makesText && isDiagnosticText(file, node))) continue;
        const library = libraryOf(file, node);
        if (!library) continue;
        const better = wordsFor(library, ["orElse", "orElseGet"], ["fold", "match"]);
        const data = { option: describe(file, node, "This"), operator, better };
        report({ node, messageId: operator ? "operand" : "text", data });
      }
    }

    // The compiler rejects other arithmetic on an Option, so typed runs need not ask about it.
    const isUnchecked = !file.types || /\.[cm]?jsx?$/.test(file.path);

    function checkOperands(node: TSESTree.BinaryExpression | TSESTree.AssignmentExpression): void {
      const { left, operator, right } = node;
      if (/^\+=?$/.test(operator) || (isUnchecked && ARITHMETIC.test(operator))) {
        for (const operand of [left, right]) check(operand, operator);
      }
    }

    return {
      TemplateLiteral(node) {
        // A tag gets the values as they are.
        const isTagged = node.parent.type === "TaggedTemplateExpression";
        if (!isTagged) for (const expression of node.expressions) check(expression);
      },
      BinaryExpression: checkOperands,
      AssignmentExpression: checkOperands,
      UnaryExpression({ argument, operator }) {
        if (operator === "+" || operator === "-") check(argument, operator);
      },
    };
  },
});
