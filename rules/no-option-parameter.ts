import type { TSESTree } from "@typescript-eslint/utils";
import type { Library } from "../analysis/libraries/library.js";
import type { LintedFile } from "../analysis/recognition/linted-file.js";
import { shapeOfAnnotation } from "../analysis/recognition/shapes.js";
import { isDictated, type Signature } from "../analysis/recognition/signatures.js";
import { libraryOf, libraryOfAnnotation } from "../analysis/recognition/sure-options.js";
import { declaresFunction } from "../analysis/syntax/written-types.js";
import { createRule } from "./create-rule.js";

function libraryOfParameter(file: LintedFile, parameter: TSESTree.Parameter): Library | undefined {
  // A parameter property is `no-option-field`'s to report.
  if (parameter.type === "TSParameterProperty" || parameter.type === "RestElement")
    return undefined;
  if (parameter.type === "Identifier" && parameter.name === "this") return undefined;
  const hasDefault = parameter.type === "AssignmentPattern";
  const type = (hasDefault ? parameter.left : parameter).typeAnnotation?.typeAnnotation;
  if (!type) return hasDefault ? libraryOf(file, parameter.right) : undefined;
  const library = libraryOfAnnotation(file, type);
  // A function that asks for one variant, such as `Some<T>`, is about the Option itself.
  return library && shapeOfAnnotation(file, type).narrowedTo ? undefined : library;
}

/** A callback's parameters hand Options out, as a return type does. */
function isCallbackType(signature: Signature): boolean {
  const isType = signature.type === "TSFunctionType" || signature.type === "TSConstructorType";
  return isType && !declaresFunction(signature);
}

export default createRule({
  name: "no-option-parameter",
  description: "Disallow Options as parameters",
  preset: "recommended",
  messages: {
    parameter:
      "An Option parameter makes every caller wrap its argument. Take the value itself, as an optional parameter if it may be missing.",
  },
  create({ file, report }) {
    function check(signature: Signature): void {
      if (isCallbackType(signature)) return;
      const parameters = signature.params.filter((it) => libraryOfParameter(file, it));
      if (parameters.length === 0 || isDictated(file, signature)) return;
      for (const node of parameters) report({ node, messageId: "parameter" });
    }
    return {
      ArrowFunctionExpression: check,
      FunctionDeclaration: check,
      FunctionExpression: check,
      TSCallSignatureDeclaration: check,
      TSConstructorType: check,
      TSConstructSignatureDeclaration: check,
      TSDeclareFunction: check,
      TSEmptyBodyFunctionExpression: check,
      TSFunctionType: check,
      TSMethodSignature: check,
    };
  },
});
