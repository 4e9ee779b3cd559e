import type { TSESTree } from "@typescript-eslint/utils";
import type { Library } from "../../analysis/libraries/library.js";
import type { LintedFile } from "../../analysis/recognition/linted-file.js";
import { isTypeGuard } from "../../analysis/safety/narrowing.js";
import type { TextEdit } from "../../analysis/source.js";
import { reassignmentsOf, variableOf } from "../../analysis/syntax/bindings.js";
import { codeStartFrom } from "../../analysis/syntax/comments.js";
import { mayComplete } from "../../analysis/syntax/completion.js";
import { withWrappers } from "../../analysis/syntax/expressions.js";
import {
  enclosingFunction,
  type FunctionNode,
  returnedBy,
} from "../../analysis/syntax/functions.js";
import { mentionsAround } from "../../analysis/syntax/mentions.js";
import { pathOf } from "../../analysis/syntax/paths.js";
import { contains, descendantsOf } from "../../analysis/syntax/walk.js";
import { isTypeChecked, isTypeScript } from "../../analysis/types/checked-javascript.js";

/** Whether code after `place` may count on how the library's tests narrow the Option's type. */
export function isNarrowingUsedAfter(
  file: LintedFile,
  library: Library,
  subject: TSESTree.Node,
  place: TSESTree.Node,
): boolean {
  const path = library.presentTypes && isTypeChecked(file) ? pathOf(file, subject) : undefined;
  const last = path && mentionsAround(file, place, path).at(-1);
  return last !== undefined && last.range[0] >= place.range[1];
}

/**
 * Whether a property of `value` is read in the branch where it is absent. After `value == null` the
 * compiler would reject that read.
 */
export function isReadWhereAbsent(
  file: LintedFile,
  value: TSESTree.Node,
  test: TSESTree.Node,
  isPresent: boolean,
): boolean {
  const fork = test.parent;
  const isFork = fork?.type === "IfStatement" || fork?.type === "ConditionalExpression";
  const path = isFork && fork.test === test && isTypeChecked(file) && pathOf(file, value);
  if (!path) return false;
  const { consequent, alternate } = fork;
  const [present, absent] = isPresent ? [consequent, alternate] : [alternate, consequent];
  const isAbsentAt = (node: TSESTree.Node): boolean =>
    node.range[0] >= fork.range[1]
      ? !mayComplete(present)
      : absent !== null && contains(absent, node);
  return mentionsAround(file, test, path).some(
    (it) => withWrappers(it).parent?.type === "MemberExpression" && isAbsentAt(it),
  );
}

/**
 * Whether the callback reads a variable that has another type outside it. After `let name: string |
 * null = null`, `name` is `null` in place, and `string | null` in a callback.
 */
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

/** The function that only returns `place`, and could be inferred to be a type guard of `tested`. */
export function possibleGuardAround(
  file: LintedFile,
  place: TSESTree.Node,
  tested: TSESTree.Node,
): FunctionNode | undefined {
  const fn = enclosingFunction(place);
  if (!fn || fn.returnType || fn.async || fn.generator || !isTypeScript(file)) return undefined;
  const isParameter = variableOf(file, tested)?.defs[0]?.node === fn;
  const [result, ...others] = returnedBy(fn);
  return isParameter && result === place && others.length === 0 ? fn : undefined;
}

/**
 * Adds `: boolean` to a function that would become a type guard once the edits make it return a
 * narrowing test.
 */
export function keepingBooleanReturn(
  file: LintedFile,
  place: TSESTree.Node,
  tested: TSESTree.Node,
  edits: readonly TextEdit[] | undefined,
): readonly TextEdit[] | undefined {
  const fn = possibleGuardAround(file, place, tested);
  const lastParameter = fn?.params.at(-1);
  if (!edits || !fn || !lastParameter || isTypeGuard(file, fn)) return edits;
  return [...booleanAnnotationAfter(file, lastParameter), ...edits];
}
