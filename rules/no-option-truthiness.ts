import type { TSESTree } from "@typescript-eslint/utils";
import type { Library } from "../analysis/libraries/library.js";
import { lambdaOf } from "../analysis/recognition/idioms.js";
import { argumentOf, operationOf } from "../analysis/recognition/operations.js";
import { meaningsOf } from "../analysis/recognition/reach.js";
import { shapeOf } from "../analysis/recognition/shapes.js";
import { libraryOf, libraryOfSureOption } from "../analysis/recognition/sure-options.js";
import { callbackObstacleOf } from "../analysis/safety/callback.js";
import { isInert } from "../analysis/safety/inert.js";
import { textFor } from "../analysis/safety/parentheses.js";
import { wordFor } from "../analysis/spelling/references.js";
import {
  chainText,
  describe,
  replaceNode,
  roleIn,
  step,
  testEdits,
  thunkText,
} from "../analysis/spelling/steps.js";
import { TAKE_PREDICATE } from "../analysis/syntax/array-methods.js";
import { isGlobal } from "../analysis/syntax/bindings.js";
import { methodCallOf, staticNameOf, unwrap } from "../analysis/syntax/expressions.js";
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
    function checkUncalled(member: TSESTree.MemberExpression): void {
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

    function checkTest(node: TSESTree.Node | null | undefined, negation?: TSESTree.Node): void {
      if (!node) return;
      // The operator's own listener checks its left side.
      if (node.type === "LogicalExpression") return checkTest(node.right);
      if (node.type === "ConditionalExpression")
        return [node.consequent, node.alternate].forEach((it) => checkTest(it));
      const inner = unwrap(node);
      if (inner.type === "MemberExpression") checkUncalled(inner);
      const library = libraryOfSureOption(file, node);
      if (!library) return;
      const data = {
        option: describe(file, node),
        better: wordFor(library, negation ? "isEmpty" : "isPresent", "isPresent"),
      };
      const edits = testEdits(file, { library, node }, negation ?? node, node, !negation);
      report({ node, messageId: "test", data, remedy: { messageId: "useBetter", edits } });
    }

    function reportFallback(node: TSESTree.LogicalExpression, library: Library): void {
      const { left, right, operator } = node;
      const [eager, lazy] = libraryOf(file, right)
        ? (["orEager", "or"] as const)
        : (["orElse", "orElseGet"] as const);
      const role = isInert(file, right)
        ? roleIn(library, eager, lazy)
        : roleIn(library, lazy, eager);
      const argument = role === eager ? textFor(file, right, "argument") : thunkText(file, right);
      const canWrite = role && (role === eager || !callbackObstacleOf(file, [right]));
      const written = canWrite
        ? chainText(file, { library, node: left }, left, [step(role, argument)])
        : undefined;
      report({
        node: left,
        messageId: "fallback",
        data: {
          option: describe(file, left),
          operator,
          better: wordFor(library, role ?? "isPresent"),
        },
        remedy: { messageId: "useBetter", edits: replaceNode(file, node, written) },
      });
    }

    function isTested(child: TSESTree.Node): boolean {
      const { parent } = child;
      if (parent?.type === "LogicalExpression") return isTested(parent);
      return (
        parent !== undefined &&
        (("test" in parent && parent.test === child) ||
          (parent.type === "UnaryExpression" && parent.operator === "!"))
      );
    }

    const checkTestOf = ({ test }: { test: TSESTree.Node | null }): void => checkTest(test);
    return {
      ConditionalExpression: checkTestOf,
      DoWhileStatement: checkTestOf,
      ForStatement: checkTestOf,
      IfStatement: checkTestOf,
      WhileStatement: checkTestOf,
      UnaryExpression(node) {
        if (node.operator === "!") checkTest(node.argument, node);
      },
      LogicalExpression(node) {
        const fallsBack = node.operator === "??" || (node.operator === "||" && !isTested(node));
        if (!fallsBack) return checkTest(node.left);
        const library =
          node.left.type === "LogicalExpression" ? undefined : libraryOfSureOption(file, node.left);
        if (library) reportFallback(node, library);
        else if (node.operator === "||" && unwrap(node.left).type === "MemberExpression")
          checkTest(node.left);
      },
      AssignmentExpression({ left, operator }) {
        const library = /^(\?\?|\|\|)=$/.test(operator)
          ? libraryOfSureOption(file, left)
          : undefined;
        if (!library) return;
        const data = {
          option: describe(file, left),
          operator,
          better: wordFor(library, "or", "orEager", "isEmpty"),
        };
        report({ node: left, messageId: "fallback", data });
      },
      CallExpression(call) {
        const [first] = call.arguments;
        if (!first) return;
        if (isGlobal(file, call.callee, "Boolean")) return checkTest(first);
        const predicate = lambdaOf(first)?.result;
        const method = predicate && methodCallOf(call);
        if (!method || !TAKE_PREDICATE.has(method.name)) return;
        const filter = operationOf(file, call);
        const isPredicate = filter
          ? argumentOf(filter, "onPresent") === first
          : shapeOf(file, method.receiver).collection;
        if (isPredicate) checkTest(predicate);
      },
    };
  },
});
