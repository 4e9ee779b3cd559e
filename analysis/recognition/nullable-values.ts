import type { TSESTree } from "@typescript-eslint/utils";
import { constantInitializerOf } from "../syntax/bindings.js";
import { methodCallOf } from "../syntax/expressions.js";
import { mentionsAround, pathSpelledBy } from "../syntax/mentions.js";
import { descendantsOf } from "../syntax/walk.js";
import { inferredShapeOf } from "./inferred-shape.js";
import type { LintedFile } from "./linted-file.js";
import { operationIn, operationOf } from "./operations.js";
import { hasNullTypes, shapeOf, trustedAbsenceOf } from "./shapes.js";

/** The uses of the same variable or property path that come before this one. */
function earlierUsesOf(file: LintedFile, node: TSESTree.Node): TSESTree.Node[] {
  const path = pathSpelledBy(file, node);
  if (!path) return [];
  return mentionsAround(file, file.ast, path).filter(
    (use) => use.range[0] < node.range[0] && !path.variable?.identifiers.some((it) => it === use),
  );
}

/** `map.has(key)` or `xs.length` may come before a look-up, and `hasName(user)` before a read. */
function mayBeTestedByOwner(file: LintedFile, part: TSESTree.Node): boolean {
  const receiver = methodCallOf(part)?.receiver;
  if (receiver && shapeOf(file, receiver).collection)
    return earlierUsesOf(file, receiver).length > 0;
  return (
    part.type === "MemberExpression" &&
    earlierUsesOf(file, part.object).some(
      ({ parent }) => parent?.type === "CallExpression" && !operationOf(file, parent),
    )
  );
}

/** Without the checker, any earlier use of a nullable part may be the test that narrows it. */
function mayBeNarrowed(file: LintedFile, part: TSESTree.Node): boolean {
  const { parent } = part;
  if (!/^(Await|Call|Member)Expression$|^Identifier$/.test(part.type)) return false;
  const isNullable =
    (parent?.type === "MemberExpression" && parent.optional) ||
    parent?.type === "ChainExpression" ||
    trustedAbsenceOf(file, part) === "maybe";
  if (!isNullable || operationOf(file, part)) return false;
  const initializer = constantInitializerOf(file, part);
  if (initializer && inferredShapeOf(file, initializer).absence === "never") return true;
  if (mayBeTestedByOwner(file, initializer ?? part)) return true;
  return earlierUsesOf(file, part).some(
    (use) => !operationIn(file, use.parent, "of", "ofNullable"),
  );
}

/** Whether a value is, or may be, null or undefined at the very place where it stands. */
export function provenAbsenceOf(
  file: LintedFile,
  value: TSESTree.Node,
): "always" | "maybe" | undefined {
  const absence = trustedAbsenceOf(file, value);
  if (absence !== "always" && absence !== "maybe") return undefined;
  const isChecked = hasNullTypes(file) && shapeOf(file, value).type !== undefined;
  const isInDoubt = !isChecked && [...descendantsOf(value)].some((it) => mayBeNarrowed(file, it));
  return isInDoubt ? undefined : absence;
}
