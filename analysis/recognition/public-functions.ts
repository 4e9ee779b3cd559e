import type { TSESTree } from "@typescript-eslint/utils";
import { variableOf } from "../syntax/bindings.js";
import { withWrappers } from "../syntax/expressions.js";
import type { FunctionNode } from "../syntax/functions.js";
import { isPrivate } from "./heritage.js";
import type { LintedFile } from "./linted-file.js";
import { isCommonJsExport } from "./signatures.js";

/** Whether a value or a declaration stands in an export, alone or in an object. */
function standsInExport(file: LintedFile, node: TSESTree.Node): boolean {
  const outer = withWrappers(node);
  const { parent } = outer;
  switch (parent?.type) {
    case "AssignmentExpression":
      return parent.right === outer && isCommonJsExport(file, parent.left);
    case "Property":
      return (
        parent.value === outer && parent.kind === "init" && standsInExport(file, parent.parent)
      );
    default:
      return /^(Export\w+|TSExportAssignment)$/.test(parent?.type ?? "");
  }
}

function isExported(file: LintedFile, node: TSESTree.Node): boolean {
  const { parent } = withWrappers(node);
  if (parent?.type === "Property") return parent.kind === "init" && isExported(file, parent.parent);
  const isVariable = parent?.type === "VariableDeclarator";
  if (standsInExport(file, isVariable ? parent.parent : node)) return true;
  const name = isVariable ? parent.id : node.type === "FunctionDeclaration" && node.id;
  const references = (name && variableOf(file, name)?.references) || [];
  return references.some(({ identifier }) => standsInExport(file, identifier));
}

/** An exported function, a method of an exported object, or a public method of a class. */
export function isPublic(file: LintedFile, fn: FunctionNode): boolean {
  const { parent } = fn;
  if (parent.type !== "MethodDefinition" && parent.type !== "PropertyDefinition")
    return isExported(file, fn);
  const isMethod = parent.type === "PropertyDefinition" || parent.kind === "method";
  return isMethod && !isPrivate(parent) && parent.accessibility !== "protected";
}
