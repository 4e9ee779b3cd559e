import type { TSESTree } from "@typescript-eslint/utils";
import type { Library } from "../../analysis/libraries/library.js";
import type { LintedFile } from "../../analysis/recognition/linted-file.js";
import { libraryOfSureOption } from "../../analysis/recognition/sure-options.js";
import { outcomesOf } from "../../analysis/recognition/truth-tests.js";
import { type TextEdit, textOf } from "../../analysis/source.js";
import { absentLiteralOf, variableOf } from "../../analysis/syntax/bindings.js";
import { mayComplete } from "../../analysis/syntax/completion.js";
import { isFunction, returnedBy } from "../../analysis/syntax/functions.js";
import { constructorText, replaceNode } from "./steps.js";

export const isAbsentKeyword = ({ type }: TSESTree.Node): boolean =>
  type === "TSNullKeyword" || type === "TSUndefinedKeyword";

/**
 * Every value that a function returns or a variable is given, if the union is its type. A null in
 * the list stands for a value that cannot be seen.
 */
function valuesOfType(
  { parent }: TSESTree.TSUnionType,
  file: LintedFile,
): readonly (TSESTree.Node | null | undefined)[] {
  const owner = parent.type === "TSTypeAnnotation" ? parent.parent : undefined;
  if (owner && isFunction(owner)) {
    const fallsOff = owner.body.type === "BlockStatement" && mayComplete(owner.body);
    return fallsOff ? [null] : returnedBy(owner);
  }
  if (owner?.parent?.type !== "VariableDeclarator" || !owner.parent.init) return [null];
  const references = variableOf(file, owner)?.references;
  return references?.filter((it) => it.isWrite()).map(({ writeExpr }) => writeExpr) ?? [null];
}

/**
 * Takes null and undefined out of a type, and puts an empty Option where they were given to it.
 * Undefined where some value of the type is out of sight, and so might no longer compile.
 */
export function withoutAbsentTypes(
  file: LintedFile,
  library: Library,
  union: TSESTree.TSUnionType,
): TextEdit[] | undefined {
  const kept = union.types.filter((it) => !isAbsentKeyword(it)).map((it) => textOf(file, it));
  const edits: TextEdit[] = [{ range: union.range, text: kept.join(" | ") }];
  for (const node of valuesOfType(union, file).flatMap((it) => it && outcomesOf(it))) {
    if (node && libraryOfSureOption(file, node)) continue;
    if (!node || !absentLiteralOf(file, node)) return undefined;
    const empty = constructorText(file, { library, node }, "empty");
    const replaced = empty?.imports.length === 0 ? replaceNode(file, node, empty) : undefined;
    if (!replaced) return undefined;
    edits.push(...replaced);
  }
  return edits;
}
