import type { TSESTree } from "@typescript-eslint/utils";
import { type CollectionKind, optionLibraryOf } from "../analysis/recognition/shape.js";
import { headOf, isDictated, resultShapeOf } from "../analysis/recognition/signatures.js";
import { type FunctionNode, returnedBy } from "../analysis/syntax/functions.js";
import { createRule } from "./create-rule.js";
import { onWrittenOption } from "./framework/listeners.js";

const WORDS: Record<CollectionKind, string> = { array: "array", map: "Map", set: "Set" };

export default createRule({
  name: "no-option-of-collection",
  description: "Disallow an Option of an array, a Map or a Set",
  preset: "recommended",
  messages: {
    collection:
      "This Option has two ways to say that there is nothing. Use the {{collection}} itself, and leave it empty.",
  },
  create({ file, report }) {
    function reportIf(kind: CollectionKind | undefined, node: TSESTree.Node): void {
      if (kind) report({ node, messageId: "collection", data: { collection: WORDS[kind] } });
    }
    function checkInferred(fn: FunctionNode): void {
      if (fn.returnType || returnedBy(fn).length === 0 || isDictated(file, fn)) return;
      const result = resultShapeOf(file, fn);
      if (optionLibraryOf(result)) reportIf(result.content().collection, headOf(fn));
    }
    return {
      ...onWrittenOption(
        file,
        ({ collection }) => collection,
        ({ node, content }) => reportIf(content.collection, node),
      ),
      ArrowFunctionExpression: checkInferred,
      FunctionDeclaration: checkInferred,
      FunctionExpression: checkInferred,
    };
  },
});
