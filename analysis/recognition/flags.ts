import type { TSESTree } from "@typescript-eslint/utils";
import type { Library } from "../libraries/library.js";
import { annotationOf, constantInitializerOf, isGlobal } from "../syntax/bindings.js";
import { mentionsAround, pathSpelledBy } from "../syntax/mentions.js";
import { isWriteTarget } from "../syntax/writes.js";
import { unionMembersOf } from "../types/absence.js";
import { shapeOfType } from "./checked-shape.js";
import type { LintedFile } from "./linted-file.js";
import { readsOf } from "./next-steps.js";
import { mayBeOption } from "./may-be-option.js";
import type { Shape } from "./shape.js";
import { shapeOf, shapeOfAnnotation } from "./shapes.js";
import { isNeverAbsent, libraryOrResultOf, optionOrResultOf } from "./sure-options.js";
import { isCondition, outcomesOf } from "./truth-tests.js";

// `const isReady = isOnline && findToken()` is meant as a boolean, and is `false | Option`.

/** The Option that a constant takes from `flag && option`, or from `flag || option`. */
function libraryInInitializer(file: LintedFile, node: TSESTree.Node): Library | undefined {
  const value = constantInitializerOf(file, node);
  if (value?.type !== "LogicalExpression" || value.operator === "??") return undefined;
  // `cached || Option.empty()` is an Option either way, and no flag.
  if (value.operator === "||" && libraryOrResultOf(file, value.left)) return undefined;
  const option = outcomesOf(value).find(
    (it) => libraryOrResultOf(file, it) && isNeverAbsent(file, it),
  );
  return option && libraryOrResultOf(file, option);
}

/** The members of a union other than `false`, if it has that one. */
function membersBesideFalse(file: LintedFile, node: TSESTree.Node): Shape[] {
  const { types } = file;
  const { type } = shapeOf(file, node);
  if (types && type) {
    const members = unionMembersOf(types, type);
    const others = members.filter(({ flags }) => !(flags & types.ts.TypeFlags.BooleanLiteral));
    return others.length < members.length ? others.map((it) => shapeOfType(file, it)) : [];
  }
  const written = annotationOf(file, node);
  const members = written?.type === "TSUnionType" ? written.types : [];
  const others = members.filter(
    (it) => !(it.type === "TSLiteralType" && "value" in it.literal && it.literal.value === false),
  );
  return others.length < members.length ? others.map((it) => shapeOfAnnotation(file, it)) : [];
}

function libraryInType(file: LintedFile, node: TSESTree.Node): Library | undefined {
  const members = membersBesideFalse(file, node).filter(({ absence }) => absence !== "always");
  const libraries = members.map((member) => optionOrResultOf(file, member));
  return libraries.every(Boolean) ? libraries[0] : undefined;
}

function isTest(file: LintedFile, use: TSESTree.Node): boolean {
  const { parent } = use;
  if (parent?.type === "CallExpression") return isGlobal(file, parent.callee, "Boolean");
  return (
    isCondition(use) ||
    (parent?.type === "LogicalExpression" && parent.operator === "&&" && parent.left === use)
  );
}

/** In `if (token) use(token)`, the test only tells `false` from an Option, and is right. */
function isOnlyTested(file: LintedFile, node: TSESTree.Node): boolean {
  if (node.type === "Identifier") return readsOf(file, node).every((it) => isTest(file, it));
  const path = pathSpelledBy(file, node);
  const uses = path ? mentionsAround(file, file.ast, path) : [];
  return [...uses].every((it) => isTest(file, it) || isWriteTarget(it));
}

/** The library of the Option in a value that is `false` or an Option, and is only ever tested. */
export function libraryInFlag(file: LintedFile, node: TSESTree.Node): Library | undefined {
  if (!mayBeOption(file, node)) return undefined;
  const library = libraryInInitializer(file, node) ?? libraryInType(file, node);
  return library && isOnlyTested(file, node) ? library : undefined;
}
