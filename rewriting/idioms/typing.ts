import type * as ts from "typescript";
import type { LintedFile } from "../../analysis/recognition/linted-file.js";
import type { Operation } from "../../analysis/recognition/operations.js";

export function hasTypeArguments({ node }: Operation): boolean {
  return "typeArguments" in node && Boolean(node.typeArguments);
}

/** Whether each type is assignable to the other. False where either is unknown. */
export function areEquivalentTypes(
  { types }: LintedFile,
  one: ts.Type | undefined,
  other: ts.Type | undefined,
): boolean {
  if (!types || !one || !other) return false;
  const { checker } = types;
  return checker.isTypeAssignableTo(one, other) && checker.isTypeAssignableTo(other, one);
}
