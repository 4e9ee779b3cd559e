import type { TSESTree } from "@typescript-eslint/utils";
import type { Library } from "../analysis/libraries/library.js";
import type { LintedFile } from "../analysis/recognition/linted-file.js";
import { doAllCallersHoldOption } from "../analysis/recognition/callers.js";
import { shapeOfAnnotation } from "../analysis/recognition/shapes.js";
import { headOf, hasImposedSignature, type Signature } from "../analysis/recognition/signatures.js";
import { libraryOf, libraryOfAnnotation } from "../analysis/recognition/sure-options.js";
import { isFunction, parametersOf } from "../analysis/syntax/functions.js";
import { declaresFunction } from "../analysis/syntax/written-types.js";
import { createRule } from "./create-rule.js";

function libraryOfParameter(file: LintedFile, parameter: TSESTree.Parameter): Library | undefined {
  // A parameter property is `no-option-field`'s to report.
  if (parameter.type === "TSParameterProperty" || parameter.type === "RestElement")
    return undefined;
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

function nameOf(node: TSESTree.Node | undefined): string {
  const name = node?.type === "AssignmentPattern" ? node.left : node;
  return name && "name" in name ? String(name.name) : "";
}

/** A reducer gets back what it returned, as in `(state, action) => state`: nobody wraps anything. */
function isReducer(signature: Signature): boolean {
  const [state, action] = parametersOf(signature);
  const name = isFunction(signature) ? headOf(signature) : "id" in signature ? signature.id : null;
  if (!action) return false;
  return (
    /^reduce|reducer$/i.test(nameOf(name ?? undefined)) ||
    /^(acc|accumulator)$/.test(nameOf(state)) ||
    /^_?action$/.test(nameOf(action)) ||
    (/state$|^model$/i.test(nameOf(state)) && /^_?(event|message|msg|)$/.test(nameOf(action)))
  );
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
      const parameters = parametersOf(signature).filter(
        (parameter, index) =>
          libraryOfParameter(file, parameter) &&
          !(index === 0 && isReducer(signature)) &&
          !(isFunction(signature) && doAllCallersHoldOption(file, signature, index)),
      );
      if (parameters.length === 0 || hasImposedSignature(file, signature)) return;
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
