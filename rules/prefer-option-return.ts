import type { TSESTree } from "@typescript-eslint/utils";
import type { LintedFile } from "../analysis/recognition/linted-file.js";
import { implementsKnownLibrary } from "../analysis/recognition/reach.js";
import { headOf, isDictated, resultShapeOf } from "../analysis/recognition/signatures.js";
import { textOf } from "../analysis/source.js";
import { variableOf } from "../analysis/syntax/bindings.js";
import { type FunctionNode, returnedBy } from "../analysis/syntax/functions.js";
import { unionMembersOf } from "../analysis/types/absence.js";
import { createRule } from "./create-rule.js";

function isExported(file: LintedFile, node: TSESTree.Node): boolean {
  const { parent } = node;
  if (parent?.type === "AssignmentExpression") {
    return parent.right === node && /^(module\.)?exports\b/.test(textOf(file, parent.left));
  }
  if (parent?.type === "Property") return parent.value === node && isExported(file, parent.parent);
  return /^(Export\w+|TSExportAssignment)$/.test(parent?.type ?? "");
}

function isPublic(file: LintedFile, fn: FunctionNode): boolean {
  const { parent } = fn;
  if (parent.type === "MethodDefinition" || parent.type === "PropertyDefinition") {
    const isMethod = parent.type === "PropertyDefinition" || parent.kind === "method";
    return (
      isMethod &&
      parent.key.type !== "PrivateIdentifier" &&
      (parent.accessibility ?? "public") === "public"
    );
  }
  if (isExported(file, parent.type === "VariableDeclarator" ? parent.parent : fn)) return true;
  const references = variableOf(file, headOf(fn))?.references ?? [];
  return references.some(({ identifier }) => isExported(file, identifier));
}

/** React components, and the methods that a protocol calls, must return null. */
const MUST_RETURN_NULL = /^([A-Z]|render$|toJSON$)/;

export default createRule({
  name: "prefer-option-return",
  description:
    "Require exported functions and public methods to return an Option, not null or undefined",
  preset: "all",
  appliesWithoutOptions: true,
  messages: {
    nullable: "Callers must remember that this may return null or undefined. Return an Option.",
  },
  create({ file, report }) {
    if (implementsKnownLibrary(file)) return {};
    function check(fn: FunctionNode): void {
      const node = headOf(fn);
      if (!returnedBy(fn).some(Boolean) || !isPublic(file, fn) || isDictated(file, fn)) return;
      if (node !== fn && MUST_RETURN_NULL.test(textOf(file, node))) return;
      const { absence, library, type } = resultShapeOf(file, fn);
      // An Option that may be null is `no-nullable-option`'s to report.
      if (absence !== "maybe" || library) return;
      const { types } = file;
      const isVoid =
        types &&
        type &&
        unionMembersOf(types, type).some(({ flags }) => flags & types.ts.TypeFlags.Void);
      if (!isVoid) report({ node, messageId: "nullable" });
    }
    return {
      ArrowFunctionExpression: check,
      FunctionDeclaration: check,
      FunctionExpression: check,
    };
  },
});
