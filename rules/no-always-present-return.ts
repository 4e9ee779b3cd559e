import type { TSESTree } from "@typescript-eslint/utils";
import { certainPresenceOf } from "../analysis/presence/presence.js";
import { operationIn } from "../analysis/recognition/operations.js";
import { optionLibraryOf } from "../analysis/recognition/shape.js";
import { trustedAbsenceOf } from "../analysis/recognition/shapes.js";
import { headOf, isDictated, resultShapeOf } from "../analysis/recognition/signatures.js";
import { mayComplete } from "../analysis/syntax/completion.js";
import { type FunctionNode, returnedBy } from "../analysis/syntax/functions.js";
import { createRule } from "./create-rule.js";

export default createRule({
  name: "no-always-present-return",
  description: "Disallow returning an Option that is never empty",
  preset: "strict",
  messages: {
    alwaysPresent:
      "This function never returns an empty Option, yet every caller must handle one. Return the value itself.",
  },
  create({ file, report }) {
    function isSurelyPresent(result: TSESTree.Node): boolean {
      // A nullable value in the strict constructor is `no-nullable-of`'s to report.
      const value = operationIn(file, result, "of")?.args[0];
      const mayThrow = value && trustedAbsenceOf(file, value) === "maybe";
      return !mayThrow && certainPresenceOf(file, result) === "present";
    }
    function check(fn: FunctionNode): void {
      const results = returnedBy(fn);
      if (results.length === 0 || (fn.body.type === "BlockStatement" && mayComplete(fn.body)))
        return;
      // A subclass may well have nothing to return.
      const isForSubclasses =
        "accessibility" in fn.parent && fn.parent.accessibility === "protected";
      if (isForSubclasses || isDictated(file, fn) || !optionLibraryOf(resultShapeOf(file, fn)))
        return;
      if (results.every((result) => result && isSurelyPresent(result))) {
        report({ node: headOf(fn), messageId: "alwaysPresent" });
      }
    }
    return {
      ArrowFunctionExpression: check,
      FunctionDeclaration: check,
      FunctionExpression: check,
    };
  },
});
