import type { TSESTree } from "@typescript-eslint/utils";
import type * as ts from "typescript";
import type { Source, Types } from "../source.js";
import { variableOf } from "../syntax/bindings.js";
import type { Check } from "../syntax/conditions.js";
import { isAbsentType, unionMembersOf } from "../types/absence.js";
import { possibleValuesOf } from "../types/reliable.js";

/**
 * Whether checks that reject these values, taken together, say exactly "is neither null nor
 * undefined". `x != null` always does. `x !== null` and `if (x)` do only for some types of `x`.
 * Undefined where no type says.
 */
export function testsPresence(
  source: Source,
  subject: TSESTree.Node,
  rejected: readonly Check["rejects"][],
): boolean | undefined {
  const isTruthiness = rejected.includes("falsy");
  if (!isTruthiness && (rejected.includes("either") || new Set(rejected).size === 2)) return true;
  const values = possibleValuesOf(source, subject);
  const { types } = source;
  if (!values || !types) return undefined;
  if (!isTruthiness) return !values.absent.has(rejected.includes("null") ? "undefined" : "null");
  const members = unionMembersOf(types, values.type);
  return members.every((member) => isAbsentType(types, member) || isTruthy(types, member));
}

/** Whether every value of the type is truthy. */
export function isTruthy(types: Types, type: ts.Type): boolean {
  const { checker, ts } = types;
  if (type.isStringLiteral() || type.isNumberLiteral()) return Boolean(type.value);
  if (type.flags & ts.TypeFlags.BooleanLiteral) return checker.typeToString(type) === "true";
  if (type.flags & (ts.TypeFlags.ESSymbolLike | ts.TypeFlags.NonPrimitive)) return true;
  if (type.isIntersection()) {
    const parts = type.types.flatMap((part) => unionMembersOf(types, part));
    const { StringLike, NumberLike, BigIntLike, BooleanLike } = ts.TypeFlags;
    const isBranded = parts.some(
      ({ flags }) => flags & (StringLike | NumberLike | BigIntLike | BooleanLike),
    );
    const isObject = (part: ts.Type): boolean =>
      unionMembersOf(types, part).every((it) => isAbsentType(types, it) || isTruthy(types, it));
    return !isBranded && type.types.some(isObject);
  }
  if (!(type.flags & ts.TypeFlags.Object)) return false;
  // `{}`, `{ length: number }` and `Iterable<string>` all admit "".
  const primitives = [checker.getStringType(), checker.getNumberType(), checker.getBooleanType()];
  return !primitives.some((primitive) => checker.isTypeAssignableTo(primitive, type));
}

/** `typeof window !== "undefined"` does not throw where `window != null` would. */
export function guardsUndeclaredName(source: Source, { subject, usesTypeof }: Check): boolean {
  if (!usesTypeof || subject.type !== "Identifier") return false;
  const definition = variableOf(source, subject)?.defs[0];
  const declaration = definition?.parent ?? definition?.node;
  return !declaration || ("declare" in declaration && declaration.declare);
}
