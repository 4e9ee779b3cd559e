import type { TSESTree } from "@typescript-eslint/utils";
import { assertedBy } from "../analysis/presence/call-effects.js";
import { sidesOf } from "../analysis/syntax/null-tests.js";
import { meaningsOf } from "../analysis/recognition/reach.js";
import { shapeOf } from "../analysis/recognition/shapes.js";
import { libraryOfSureOption } from "../analysis/recognition/sure-options.js";
import {
  isCondition,
  optionsSiftedBy,
  outcomesOf,
  testedByCall,
} from "../analysis/recognition/truth-tests.js";
import { ownFallback } from "../rewriting/chains/fallbacks.js";
import { testWordFor } from "../rewriting/chains/comparisons.js";
import { wordFor } from "../rewriting/chains/references.js";
import { describe, testEdits } from "../rewriting/chains/steps.js";
import { staticNameOf, unwrap } from "../analysis/syntax/expressions.js";
import { createRule } from "./create-rule.js";

export default createRule({
  name: "no-option-truthiness",
  description: "Disallow testing an Option for truthiness",
  preset: "correctness",
  remedy: "suggestion",
  messages: {
    test: "{{option}} is truthy even when it is empty. Use `{{better}}`.",
    fallback:
      "{{option}} is an object even when it is empty, so `{{operator}}` never falls back. Use `{{better}}`.",
    uncalled: "`{{better}}` is a method, and is truthy unless it is called. Write `{{better}}()`.",
    useBetter: "Use `{{better}}`.",
    call: "Call `{{better}}`.",
  },
  create({ file, report }) {
    function checkUncalled(node: TSESTree.Node): void {
      const member = unwrap(node);
      if (member.type !== "MemberExpression") return;
      const name = staticNameOf(member);
      const tests = meaningsOf(file, name).filter(
        ({ form, role }) => form === "methods" && (role === "isPresent" || role === "isEmpty"),
      );
      if (!tests.some(({ library }) => library === shapeOf(file, member.object).library)) return;
      const edits = [{ range: [member.range[1], member.range[1]], text: "()" } as const];
      report({
        node: member.property,
        messageId: "uncalled",
        data: { better: name },
        remedy: { messageId: "call", edits },
      });
    }

    /** `whole` is the value with any `!` or `!!` before it. */
    function checkValue(node: TSESTree.Node, whole = node, forPresence = true): void {
      checkUncalled(node);
      const library = libraryOfSureOption(file, node);
      if (!library) return;
      const better = testWordFor(library, forPresence);
      const data = { option: describe(file, node), better };
      const edits = testEdits(file, { library, node }, whole, node, forPresence);
      report({ node, messageId: "test", data, remedy: { messageId: "useBetter", edits } });
    }

    /** The left side of an operator is left to that operator's listener. */
    function checkTest(test: TSESTree.Node | null | undefined): void {
      for (const node of test ? outcomesOf(test) : []) checkValue(node);
    }

    function checkFallback(node: TSESTree.LogicalExpression | TSESTree.AssignmentExpression): void {
      const { left, operator } = node;
      const option = left.type === "LogicalExpression" ? left.right : left;
      if (operator.startsWith("||")) checkUncalled(option);
      const library = libraryOfSureOption(file, option);
      if (!library) return;
      const own =
        node.type === "LogicalExpression" && option === left
          ? ownFallback(file, library, node, left)
          : undefined;
      const better = own?.role
        ? wordFor(library, own.role)
        : wordFor(library, "or", "orEager", "isPresent");
      const data = { option: describe(file, option), operator, better };
      report({
        node: option,
        messageId: "fallback",
        data,
        remedy: { messageId: "useBetter", edits: own?.edits },
      });
    }

    const checkTestOf = ({ test }: { test: TSESTree.Node | null }): void => checkTest(test);
    return {
      ConditionalExpression: checkTestOf,
      DoWhileStatement: checkTestOf,
      ForStatement: checkTestOf,
      IfStatement: checkTestOf,
      WhileStatement: checkTestOf,
      SvelteIfBlock: ({ expression }: { expression: TSESTree.Node }) => checkTest(expression),
      UnaryExpression(node) {
        const { argument, operator, parent } = node;
        if (operator !== "!") return;
        if (outcomesOf(argument)[0] !== argument) return checkTest(argument);
        const isDouble = parent.type === "UnaryExpression" && parent.operator === "!";
        checkValue(argument, isDouble ? parent : node, isDouble);
      },
      LogicalExpression(node) {
        const { left, operator } = node;
        const isAfterAnd = left.type === "LogicalExpression" && left.operator === "&&";
        const fallsBack =
          operator === "??" || (operator === "||" && !isCondition(node) && !isAfterAnd);
        if (fallsBack) checkFallback(node);
        else checkTest(left);
      },
      AssignmentExpression(node) {
        if (node.operator === "??=" || node.operator === "||=") checkFallback(node);
      },
      BinaryExpression(node) {
        for (const [side, other] of sidesOf(node)) {
          if (other.type === "Literal" && typeof other.value === "boolean") checkUncalled(side);
        }
      },
      CallExpression(call) {
        testedByCall(file, call).forEach(checkTest);
        if (call.parent.type === "ExpressionStatement") checkTest(assertedBy(file, call));
        const library = optionsSiftedBy(file, call);
        if (!library) return;
        const data = { option: "Each Option", better: wordFor(library, "isPresent") };
        report({ node: call.arguments[0] ?? call, messageId: "test", data });
      },
    };
  },
});
