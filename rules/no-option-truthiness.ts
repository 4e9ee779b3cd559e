import type { TSESTree } from "@typescript-eslint/utils";
import { type Library, nounFor } from "../analysis/libraries/library.js";
import type { Role } from "../analysis/libraries/roles.js";
import { assertedBy } from "../analysis/presence/call-effects.js";
import { libraryInFlag } from "../analysis/recognition/flags.js";
import { meaningsOf } from "../analysis/recognition/reach.js";
import { shapeOf } from "../analysis/recognition/shapes.js";
import { isNeverAbsent, libraryOrResultOf } from "../analysis/recognition/sure-options.js";
import {
  isCondition,
  namedPredicateOf,
  optionsSiftedBy,
  outcomesOf,
  testedByCall,
} from "../analysis/recognition/truth-tests.js";
import type { TextEdit } from "../analysis/source.js";
import { staticNameOf, unwrap } from "../analysis/syntax/expressions.js";
import { sidesOf } from "../analysis/syntax/null-tests.js";
import { testWordFor } from "../rewriting/chains/comparisons.js";
import { ownFallback } from "../rewriting/chains/fallbacks.js";
import { testEdits } from "../rewriting/chains/steps.js";
import { describe, wordFor } from "../rewriting/chains/words.js";
import { createRule } from "./create-rule.js";

function wordsOf(library: Library, forPresence: boolean): Record<string, string | undefined> {
  const noun = nounFor(library);
  return {
    anOption: `${/^[AEIOU]/.test(noun) ? "an" : "a"} ${noun}`,
    empty: library.holdsError ? "an error" : "empty",
    use: library.resolvesTo ? "Await it, and use" : "Use",
    better: testWordFor(library.resolvesTo ?? library, forPresence),
  };
}

export default createRule({
  name: "no-option-truthiness",
  description: "Disallow testing an Option for truthiness",
  preset: "correctness",
  remedy: "suggestion",
  messages: {
    test: "{{option}} is truthy even when it is empty. Use `{{better}}`.",
    fallback:
      "{{option}} is an object even when it is empty, so `{{operator}}` never falls back. Use `{{better}}`.",
    resultTest: "{{option}} is truthy even when it is an error. {{use}} `{{better}}`.",
    resultFallback:
      "{{option}} is an object even when it is an error, so `{{operator}}` never falls back. Use `{{better}}`.",
    predicate:
      "{{option}} returns {{anOption}}, which is truthy even when it is {{empty}}, so every element passes. Test its result with `{{better}}`.",
    flag: "{{option}} may be {{anOption}}, which is truthy even when it is {{empty}}. Store the result of `{{better}}` instead.",
    uncalled: "`{{better}}` is a method, and is truthy unless it is called. Write `{{better}}()`.",
    useBetter: "Use `{{better}}`.",
    call: "Call `{{better}}`.",
  },
  create({ file, report }) {
    function sureLibraryOf(node: TSESTree.Node): Library | undefined {
      const library = libraryOrResultOf(file, node);
      return library && isNeverAbsent(file, node) ? library : undefined;
    }

    function reportTest(
      node: TSESTree.Node,
      library: Library,
      option: string,
      forPresence: boolean,
      edits?: TextEdit[],
    ): void {
      report({
        node,
        messageId: library.holdsError ? "resultTest" : "test",
        data: { ...wordsOf(library, forPresence), option },
        remedy: { messageId: "useBetter", edits },
      });
    }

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
      const library = sureLibraryOf(node);
      if (!library) return checkFlag(node);
      const option = describe(file, node, `This ${nounFor(library)}`);
      const edits = testEdits(file, { library, node }, whole, node, forPresence);
      reportTest(node, library, option, forPresence, edits);
    }

    function checkFlag(node: TSESTree.Node): void {
      const library = libraryInFlag(file, node);
      if (!library) return;
      const data = { ...wordsOf(library, true), option: describe(file, node, "This value") };
      report({ node, messageId: "flag", data });
    }

    /** The left side of an operator is left to that operator's listener. */
    function checkTest(test: TSESTree.Node | null | undefined): void {
      for (const node of test ? outcomesOf(test) : []) checkValue(node);
    }

    function checkFallback(node: TSESTree.LogicalExpression | TSESTree.AssignmentExpression): void {
      const { left, operator } = node;
      const option = left.type === "LogicalExpression" ? left.right : left;
      if (operator.startsWith("||")) checkUncalled(option);
      const library = sureLibraryOf(option);
      if (!library) return;
      const own =
        library.standsForNull && node.type === "LogicalExpression" && option === left
          ? ownFallback(file, library, node, left)
          : undefined;
      const roles: Role[] = library.holdsError ? ["orElse", "orElseGet", "or"] : ["or", "orEager"];
      const data = {
        option: describe(file, option, `This ${nounFor(library)}`),
        operator,
        better: wordFor(library, ...(own?.role ? [own.role] : roles)) ?? testWordFor(library, true),
      };
      report({
        node: option,
        messageId: library.holdsError ? "resultFallback" : "fallback",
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
        const named = namedPredicateOf(file, call);
        if (named) {
          const option = describe(file, named.predicate, "This predicate");
          const data = { ...wordsOf(named.library, true), option };
          report({ node: named.predicate, messageId: "predicate", data });
        }
        const library = optionsSiftedBy(file, call);
        if (library)
          reportTest(call.arguments[0] ?? call, library, `Each ${nounFor(library)}`, true);
      },
    };
  },
});
