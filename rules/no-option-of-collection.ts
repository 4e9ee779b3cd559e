import type { TSESTree } from "@typescript-eslint/utils";
import { operationIn } from "../analysis/recognition/operations.js";
import { mayReturnOption } from "../analysis/recognition/may-be-option.js";
import { type CollectionKind, optionLibraryOf } from "../analysis/recognition/shape.js";
import { headOf, hasImposedSignature, resultShapeOf } from "../analysis/recognition/signatures.js";
import { enclosingFunction, type FunctionNode, returnedBy } from "../analysis/syntax/functions.js";
import { isTypePattern } from "../analysis/syntax/written-types.js";
import { createRule } from "./create-rule.js";
import { onWrittenOption } from "./framework/listeners.js";
import { claim } from "./framework/overlaps.js";

const WORDS: Record<CollectionKind, string> = { array: "array", map: "Map", set: "Set" };

export default createRule({
  name: "no-option-of-collection",
  description: "Disallow an Option of an array, a Map or a Set",
  preset: "recommended",
  messages: {
    collection:
      "An empty Option and an empty {{collection}} both say that there is nothing here. Use the {{collection}} alone.",
  },
  create({ file, report }) {
    // Such a function's inferred type only repeats the written one.
    const withWrittenReport = new Set<FunctionNode>();
    function reportIf(kind: CollectionKind | undefined, node: TSESTree.Node): void {
      if (!kind) return;
      claim(file, node);
      report({ node, messageId: "collection", data: { collection: WORDS[kind] } });
    }
    function checkInferred(fn: FunctionNode): void {
      if (fn.returnType || withWrittenReport.has(fn)) return;
      if (hasImposedSignature(file, fn) || !mayReturnOption(file, fn)) return;
      // The empty Option of `sequence` and its like says that a part is missing, not that all are.
      const isAllOrNothing = returnedBy(fn).every((it) => operationIn(file, it, "create"));
      if (isAllOrNothing) return;
      const result = resultShapeOf(file, fn);
      if (optionLibraryOf(result)) reportIf(result.content().collection, headOf(fn));
    }
    return {
      ...onWrittenOption(
        file,
        ({ collection }) => collection,
        ({ node, content }) => {
          if (isTypePattern(node)) return;
          const owner = enclosingFunction(node);
          if (owner) withWrittenReport.add(owner);
          reportIf(content.collection, node);
        },
      ),
      "ArrowFunctionExpression:exit": checkInferred,
      "FunctionDeclaration:exit": checkInferred,
      "FunctionExpression:exit": checkInferred,
    };
  },
});
