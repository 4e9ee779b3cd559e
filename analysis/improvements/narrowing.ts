import type { TSESTree } from "@typescript-eslint/utils";
import type { Library } from "../libraries/library.js";
import type { LintedFile } from "../recognition/linted-file.js";
import { codeStartFrom } from "../safety/comments.js";
import type { TextEdit } from "../source.js";
import { reassignmentsOf, variableOf } from "../syntax/bindings.js";
import { enclosingFunction, type FunctionNode, returnedBy } from "../syntax/functions.js";
import { mentionsAround } from "../syntax/mentions.js";
import { pathOf } from "../syntax/paths.js";
import { descendantsOf } from "../syntax/walk.js";
import { isTypeChecked, isTypeScript } from "./typing.js";

/** Whether code after `site` may count on how the library's tests narrow the Option's type. */
export function isNarrowingUsedAfter(
  file: LintedFile,
  library: Library,
  subject: TSESTree.Node,
  site: TSESTree.Node,
): boolean {
  const path = library.presentTypes && isTypeChecked(file) ? pathOf(file, subject) : undefined;
  const last = path && mentionsAround(file, site, path).at(-1);
  return last !== undefined && last.range[0] >= site.range[1];
}

/** Whether the compiler may see a variable of a callback differently once that code is inline. */
export function readsUnsettledVariable(file: LintedFile, callback: FunctionNode): boolean {
  if (!isTypeChecked(file)) return false;
  const home = enclosingFunction(callback);
  return [...descendantsOf(callback.body)].some((node) => {
    const variable = variableOf(file, node);
    const declarator = variable?.defs[0]?.node;
    if (!variable || declarator?.type !== "VariableDeclarator") return false;
    if (enclosingFunction(declarator) !== home) return false;
    const isNarrowedAtBirth = !declarator.init || Boolean(declarator.id.typeAnnotation);
    const isDeclaredLater = declarator.range[1] > callback.range[0];
    return isDeclaredLater || (isNarrowedAtBirth && reassignmentsOf(variable).length > 0);
  });
}

function booleanAnnotationAfter(file: LintedFile, lastParameter: TSESTree.Node): TextEdit[] {
  const [start, end] = lastParameter.range;
  const next = codeStartFrom(file, end);
  const close = file.text[next] === "," ? codeStartFrom(file, next + 1) : next;
  if (file.text[close] === ")") return [{ range: [close + 1, close + 1], text: ": boolean" }];
  return [{ range: [start, end], text: `(${file.text.slice(start, end)}): boolean` }];
}

/**
 * A function that only returns a narrowing test of its parameter is inferred to be a type guard.
 * Where the edits put such a test in the place of `site`, this keeps the function's type.
 */
export function keepingBooleanReturn(
  file: LintedFile,
  site: TSESTree.Node,
  tested: TSESTree.Node,
  edits: readonly TextEdit[] | undefined,
): readonly TextEdit[] | undefined {
  const fn = enclosingFunction(site);
  const lastParameter = fn?.params.at(-1);
  if (!edits || !fn || !lastParameter || fn.returnType || fn.async || fn.generator) return edits;
  const isParameter = variableOf(file, tested)?.defs[0]?.node === fn;
  const [result, ...others] = returnedBy(fn);
  if (!isParameter || result !== site || others.length > 0 || !isTypeScript(file)) return edits;
  return [...booleanAnnotationAfter(file, lastParameter), ...edits];
}
