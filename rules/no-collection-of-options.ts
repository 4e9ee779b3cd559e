import type { TSESTree } from "@typescript-eslint/utils";
import { optionLibraryOf, type Shape } from "../analysis/recognition/shape.js";
import { shapeOf, shapeOfAnnotation } from "../analysis/recognition/shapes.js";
import { libraryOfAnnotation } from "../analysis/recognition/sure-options.js";
import { unwrap } from "../analysis/syntax/expressions.js";
import { isDeclaring } from "../analysis/syntax/written-types.js";
import { wordFor } from "../rewriting/chains/words.js";
import { createRule } from "./create-rule.js";
import { yielding } from "./framework/overlaps.js";

export default createRule({
  name: "no-collection-of-options",
  description: "Disallow declaring an array, a Set or a Map of Options",
  preset: "strict",
  messages: {
    collection:
      "Every reader of this collection has to unwrap its Options. Store only the values of the present ones{{how}}.",
  },
  create({ file, report }) {
    const { unlessClaimed, listeners } = yielding(file, report);
    function check(node: TSESTree.Node, shape: Shape, value?: TSESTree.Node): void {
      const library = shape.collection && optionLibraryOf(shape.content());
      const collect = library && shape.collection !== "map" && wordFor(library, "collectPresent");
      const data = { how: collect ? `, as \`${collect}\` does` : "" };
      const name = node.parent?.type === "TSTypeAnnotation" ? node.parent.parent : node;
      if (library) unlessClaimed([name, value], { node, messageId: "collection", data });
    }
    function checkType(node: TSESTree.TypeNode, element: TSESTree.TypeNode | undefined): void {
      const isOfOptions = element && libraryOfAnnotation(file, element);
      if (isOfOptions && isDeclaring(node)) check(node, shapeOfAnnotation(file, node));
    }
    function checkValue(name: TSESTree.Node, value: TSESTree.Node | null): void {
      const isBuilt = value && /^(Array|New)Expression$/.test(unwrap(value).type);
      if (isBuilt && !name.type.endsWith("Pattern")) check(name, shapeOf(file, value), value);
    }
    return {
      ...listeners,
      TSArrayType: (node) => checkType(node, node.elementType),
      TSTypeReference: (node) => checkType(node, node.typeArguments?.params.at(-1)),
      VariableDeclarator: ({ id, init }) => checkValue(id, id.typeAnnotation ? null : init),
      PropertyDefinition: ({ key, value, typeAnnotation }) =>
        checkValue(key, typeAnnotation ? null : value),
    };
  },
});
