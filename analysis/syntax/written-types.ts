import type { TSESTree } from "@typescript-eslint/utils";

/** Whether a type stands after an `extends`, where it matches other types and describes no value. */
export function isTypePattern(type: TSESTree.Node): boolean {
  for (let at = type; at.parent?.type.startsWith("TS"); at = at.parent) {
    const { parent } = at;
    if (parent.type === "TSTypeParameter" && parent.constraint === at) return true;
    if (parent.type === "TSConditionalType" && parent.extendsType === at) return true;
  }
  return false;
}

/** Whether a written type declares something, and does not only describe a value in passing. */
export function isDeclaring(type: TSESTree.Node): boolean {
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

/**
 * Whether a function type declares a function. Elsewhere it describes a callback, as in
 * `listen(onChange: (value: T) => void)` or `type Listener = (value: T) => void`.
 */
export function declaresFunction(
  type: TSESTree.TSConstructorType | TSESTree.TSFunctionType,
): boolean {
  let { parent } = type;
  while (parent.type === "TSUnionType" || parent.type === "TSIntersectionType")
    parent = parent.parent;
  if (parent.type !== "TSTypeAnnotation") return false;
  const annotated = parent.parent;
  return annotated.type !== "Identifier" || annotated.parent.type === "VariableDeclarator";
}
