import type { TSESTree } from "@typescript-eslint/utils";
import { constantInitializerOf } from "../syntax/bindings.js";
import { methodCallOf } from "../syntax/expressions.js";
import { isFunction } from "../syntax/functions.js";
import { mentionsAround, pathSpelledBy } from "../syntax/mentions.js";
import { descendantsOf } from "../syntax/walk.js";
import { inferredShapeOf } from "./inferred-shape.js";
import type { LintedFile } from "./linted-file.js";
import { operationIn, operationOf } from "./operations.js";
import { type Shape, withAbsence } from "./shape.js";
import { hasNullTypes, shapeOf, trustedAbsenceOf } from "./shapes.js";

/** Whether a use of the same variable or property path comes before this one, and `counts`. */
function isUsedEarlier(
  file: LintedFile,
  node: TSESTree.Node,
  counts: (use: TSESTree.Node) => boolean = () => true,
): boolean {
  const path = pathSpelledBy(file, node);
  for (const use of path ? mentionsAround(file, file.ast, path) : []) {
    if (use.range[0] >= node.range[0]) break;
    if (!path?.variable?.identifiers.some((it) => it === use) && counts(use)) return true;
  }
  return false;
}

/** `map.has(key)` or `xs.length` may come before a look-up, and `hasName(user)` before a read. */
function mayBeTestedByOwner(file: LintedFile, part: TSESTree.Node): boolean {
  const receiver = methodCallOf(part)?.receiver;
  if (receiver && shapeOf(file, receiver).collection) return isUsedEarlier(file, receiver);
  const isPassed = ({ parent }: TSESTree.Node): boolean =>
    parent?.type === "CallExpression" && !operationOf(file, parent);
  return part.type === "MemberExpression" && isUsedEarlier(file, part.object, isPassed);
}

function mayBeTested(file: LintedFile, part: TSESTree.Node): boolean {
  const { parent } = part;
  if (!/^(Call|Member)Expression$|^Identifier$/.test(part.type)) return false;
  const isNullable =
    (parent?.type === "MemberExpression" && parent.optional) ||
    parent?.type === "ChainExpression" ||
    trustedAbsenceOf(file, part) === "maybe";
  if (!isNullable || operationOf(file, part)) return false;
  const initializer = constantInitializerOf(file, part);
  if (initializer && inferredShapeOf(file, initializer).absence === "never") return true;
  return (
    mayBeTestedByOwner(file, part) ||
    isUsedEarlier(file, part, (use) => !operationIn(file, use.parent, "of", "ofNullable"))
  );
}

/** Without the checker, any earlier use of a nullable part may be the test that narrows it. */
function mayBeNarrowed(file: LintedFile, value: TSESTree.Node): boolean {
  return [...descendantsOf(value, (it) => !isFunction(it))].some((it) => mayBeTested(file, it));
}

/** In `const { name } = user`, an earlier use of `user` may have been a test of `name`. */
export function isTakenFromUsedObject(file: LintedFile, { parent }: TSESTree.Node): boolean {
  const object =
    parent?.type === "VariableDeclarator" && parent.parent.kind === "const" ? parent.init : null;
  return object !== null && isUsedEarlier(file, object);
}

/** The inferred shape of a value where it is used. After what may be a null test, "maybe" becomes "unknown". */
export function narrowedShapeOf(file: LintedFile, value: TSESTree.Node): Shape {
  const inferred = inferredShapeOf(file, value);
  return inferred.absence === "maybe" && mayBeNarrowed(file, value)
    ? withAbsence(inferred, "unknown")
    : inferred;
}

/** Whether a value is, or may be, null or undefined at the very place where it stands. */
export function provenAbsenceOf(
  file: LintedFile,
  value: TSESTree.Node,
): "always" | "maybe" | undefined {
  const absence = trustedAbsenceOf(file, value);
  if (absence !== "always" && absence !== "maybe") return undefined;
  const isChecked = hasNullTypes(file) && shapeOf(file, value).type !== undefined;
  return isChecked || !mayBeNarrowed(file, value) ? absence : undefined;
}
