import type { TSESTree } from "@typescript-eslint/utils";
import { libraryExpectedAt, libraryReturnedBy } from "../analysis/recognition/missing-options.js";
import { argumentOf, operationOf } from "../analysis/recognition/operations.js";
import { libraryOfAnnotation, libraryOfSureOption } from "../analysis/recognition/sure-options.js";
import { textOf } from "../analysis/source.js";
import { absentLiteralOf } from "../analysis/syntax/bindings.js";
import { enclosingFunction, returnedBy } from "../analysis/syntax/functions.js";
import { namesVariable } from "../analysis/syntax/mentions.js";
import { nullComparisonOf } from "../analysis/syntax/null-tests.js";
import { isTypePattern } from "../analysis/syntax/written-types.js";
import { testWordFor } from "../rewriting/chains/comparisons.js";
import { isAbsentKeyword, withoutAbsentTypes } from "../rewriting/chains/non-null-types.js";
import {
  constructorText,
  rename,
  replaceNode,
  replaceRange,
  testEdits,
} from "../rewriting/chains/steps.js";
import { describe, wordFor } from "../rewriting/chains/words.js";
import { createRule } from "./create-rule.js";

export default createRule({
  name: "no-nullable-option",
  description: "Disallow null and undefined in the place of an Option",
  preset: "correctness",
  remedy: "suggestion",
  messages: {
    type: "Both {{absent}} and an empty Option say here that there is no value. Remove `{{absent}}`, and use `{{better}}` instead.",
    value: "An Option is expected here, and {{absent}} has none of its methods. Use `{{better}}`.",
    compare: "{{option}} is never null or undefined, even when it is empty. Use `{{better}}`.",
    callback:
      "`{{name}}` takes a function, and would throw on calling {{absent}}. Pass a function{{hint}}.",
    removeAbsent: "Remove `{{absent}}`, and use `{{better}}` instead.",
    useBetter: "Use `{{better}}`.",
  },
  create({ file, report }) {
    function checkCallback(node: TSESTree.Node, absent: string): boolean {
      const operation = node.parent && operationOf(file, node.parent);
      const isCallback =
        operation &&
        [argumentOf(operation, "onPresent"), argumentOf(operation, "onEmpty")].includes(node);
      if (!isCallback || (operation.role === "orElseThrow" && absent === "undefined")) return false;
      const better =
        operation.role === "orElseGet" ? wordFor(operation.library, "orElse") : undefined;
      const data = {
        name: operation.name,
        absent,
        better,
        hint: better ? `, or use \`${better}\`` : "",
      };
      const edits = better ? rename(file, operation, "orElse") : undefined;
      report({ node, messageId: "callback", data, remedy: { messageId: "useBetter", edits } });
      return true;
    }

    function checkValue(node: TSESTree.Node): void {
      const absent = absentLiteralOf(file, node);
      const isOperand = /^(Binary|Unary|TSNonNull)Expression$/.test(node.parent?.type ?? "");
      if (!absent || isOperand || checkCallback(node, absent)) return;
      const library = libraryExpectedAt(file, node);
      if (!library) return;
      const edits = replaceNode(file, node, constructorText(file, { library, node }, "empty"));
      const data = { absent, better: wordFor(library, "empty") };
      report({ node, messageId: "value", data, remedy: { messageId: "useBetter", edits } });
    }

    return {
      Literal: checkValue,
      UnaryExpression: checkValue,
      Identifier(node) {
        if (node.name === "undefined" && namesVariable(node)) checkValue(node);
      },
      ReturnStatement(node) {
        const fn = node.argument ? undefined : enclosingFunction(node);
        const library =
          fn && returnedBy(fn).some(Boolean) ? libraryReturnedBy(file, fn) : undefined;
        if (!library) return;
        const empty = constructorText(file, { library, node }, "empty");
        const end = node.range[0] + "return".length;
        const edits = replaceRange(file, [end, end], empty && { ...empty, text: ` ${empty.text}` });
        const data = { absent: "undefined", better: wordFor(library, "empty") };
        report({ node, messageId: "value", data, remedy: { messageId: "useBetter", edits } });
      },
      BinaryExpression(node) {
        const comparison = nullComparisonOf(file, node);
        const library = comparison && libraryOfSureOption(file, comparison.value);
        if (!library) return;
        const { value, isEqual } = comparison;
        const data = {
          option: describe(file, value),
          better: testWordFor(library, !isEqual),
        };
        const edits = testEdits(file, { library, node }, node, value, !isEqual);
        report({ node, messageId: "compare", data, remedy: { messageId: "useBetter", edits } });
      },
      TSUnionType(node) {
        // `name?: T | undefined` is how an optional member is written for `exactOptionalPropertyTypes`.
        const owner = node.parent.type === "TSTypeAnnotation" ? node.parent.parent : undefined;
        const isOptional = owner && "optional" in owner && owner.optional;
        const absent = node.types.find(
          (it) => isAbsentKeyword(it) && !(isOptional && it.type === "TSUndefinedKeyword"),
        );
        const library = absent && libraryOfAnnotation(file, node);
        if (!library || isTypePattern(node)) return;
        const data = { absent: textOf(file, absent), better: wordFor(library, "empty") };
        report({
          node,
          messageId: "type",
          data,
          remedy: { messageId: "removeAbsent", edits: withoutAbsentTypes(file, library, node) },
        });
      },
    };
  },
});
