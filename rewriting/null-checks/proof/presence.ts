import type * as ts from "typescript";
import { variableOf } from "../../../analysis/syntax/bindings.js";
import type { Source, Types } from "../../../analysis/source.js";
import {
  absenceOfType,
  isAbsentType,
  typeOf,
  unionMembersOf,
} from "../../../analysis/types/absence.js";
import { reliableTypeOf } from "../../../analysis/types/reliable.js";
import type { Link } from "../reading/links.js";
import type { Check } from "../reading/tests.js";
import type { Reason } from "../reasons.js";

/** Why the link's checks may not be the same as "is neither null nor undefined", if so. */
export function doubtAbout(source: Source, link: Link): Reason | undefined {
  const checks = link.checks.flatMap(({ check }) => check ?? []);
  if (checks.some((check) => guardsUndeclaredName(source, check))) return "undeclared";
  const rejected = new Set(checks.map(({ rejects }) => rejects));
  const isTruthiness = rejected.has("falsy");
  if (!isTruthiness && (rejected.has("either") || rejected.size === 2)) return undefined;

  const doubt = isTruthiness ? "truthiness" : "strict";
  const type = reliableTypeOf(source, link.subject);
  const { types } = source;
  if (!type || !types) return doubt;
  const { Any, Unknown, Instantiable, Null, Undefined, Void } = types.ts.TypeFlags;
  const members = unionMembersOf(types, type);
  // A `void` result may be anything at run time.
  if (members.some(({ flags }) => flags & (Any | Unknown | Instantiable | Void))) return doubt;
  if (isTruthiness) {
    const means = members.every((member) => isAbsentType(types, member) || isTruthy(types, member));
    return means ? undefined : doubt;
  }
  const passed = rejected.has("null") ? Undefined : Null;
  return members.some(({ flags }) => flags & passed) ? doubt : undefined;
}

/** Whether the types show a test of a flag, a count or a text, which is no null check at all. */
export function isPlainCondition({ types }: Source, link: Link): boolean {
  const type = types && typeOf(types, link.subject);
  return types !== undefined && type !== undefined && absenceOfType(types, type) === "never";
}

function guardsUndeclaredName(source: Source, { subject, usesTypeof }: Check): boolean {
  if (!usesTypeof || subject.type !== "Identifier") return false;
  const definition = variableOf(source, subject)?.defs[0];
  const declaration = definition?.parent ?? definition?.node;
  return !declaration || ("declare" in declaration && declaration.declare);
}

function isTruthy(types: Types, type: ts.Type): boolean {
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
