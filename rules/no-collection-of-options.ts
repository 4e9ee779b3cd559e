import type { TSESTree } from "@typescript-eslint/utils";
import { optionLibraryOf, type Shape } from "../analysis/recognition/shape.js";
import { shapeOf, shapeOfAnnotation } from "../analysis/recognition/shapes.js";
import { wordFor } from "../analysis/spelling/references.js";
import { createRule } from "./create-rule.js";

/** Whether a written type declares something, and does not only describe a value in passing. */
function isDeclared(type: TSESTree.Node): boolean {
  for (let at = type.parent; at; at = at.parent) {
    if (at.type === "TSTypeParameter" || at.type === "TSConditionalType") return false;
    if (at.type === "TSTypeAliasDeclaration" || at.type === "TSInterfaceDeclaration") return true;
    if (at.type === "TSTypeAnnotation") {
      const owner = "params" in at.parent ? at.parent : at.parent.parent;
      return at.parent.type !== "RestElement" && owner?.parent?.type !== "CallExpression";
    }
    if (at.type.endsWith("Expression")) return false;
  }
  return false;
}

export default createRule({
  name: "no-collection-of-options",
  description: "Disallow declaring an array, a Set or a Map of Options",
  preset: "strict",
  messages: {
    collection: "A collection can leave a missing value out. Keep only the present values{{how}}.",
  },
  create({ file, report }) {
    function check(node: TSESTree.Node, shape: Shape): void {
      const library = shape.collection && optionLibraryOf(shape.content());
      const collect = library && shape.collection !== "map" && wordFor(library, "collectPresent");
      const data = { how: collect ? `, as \`${collect}\` does` : "" };
      if (library) report({ node, messageId: "collection", data });
    }
    function checkType(node: TSESTree.TypeNode, element: TSESTree.TypeNode | undefined): void {
      const isOfOptions = element && optionLibraryOf(shapeOfAnnotation(file, element));
      if (isOfOptions && isDeclared(node)) check(node, shapeOfAnnotation(file, node));
    }
    function checkValue(name: TSESTree.Node, value: TSESTree.Node | null): void {
      const isBuilt = value?.type === "ArrayExpression" || value?.type === "NewExpression";
      if (isBuilt && !name.type.endsWith("Pattern")) check(name, shapeOf(file, value));
    }
    return {
      TSArrayType: (node) => checkType(node, node.elementType),
      TSTypeReference: (node) => checkType(node, node.typeArguments?.params.at(-1)),
      VariableDeclarator: ({ id, init }) => checkValue(id, id.typeAnnotation ? null : init),
      PropertyDefinition: ({ key, value, typeAnnotation }) =>
        checkValue(key, typeAnnotation ? null : value),
    };
  },
});
