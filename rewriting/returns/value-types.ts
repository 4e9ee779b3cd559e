import type { TSESTree } from "@typescript-eslint/utils";
import type * as ts from "typescript";
import { isTruthy } from "../../analysis/safety/presence-tests.js";
import type { Types } from "../../analysis/source.js";
import {
  hasStrictNullChecks,
  isAbsentType,
  typeOf,
  unionMembersOf,
} from "../../analysis/types/absence.js";
import type { Absent } from "./conversion.js";

/** Which of null and undefined a type lists. */
export function absentsIn(types: Types, type: ts.Type): Absent[] {
  const { Null, Undefined, Void } = types.ts.TypeFlags;
  const flags = unionMembersOf(types, type).reduce((all, member) => all | member.flags, 0);
  return [
    ...(flags & Null ? (["null"] as const) : []),
    ...(flags & (Undefined | Void) ? (["undefined"] as const) : []),
  ];
}

/** Whether a type admits null and undefined without listing them: `any`, `unknown`, a bare `T`. */
export function isOpen(types: Types, type: ts.Type): boolean {
  const { Any, Unknown, Instantiable } = types.ts.TypeFlags;
  return unionMembersOf(types, type).some(({ flags }) => flags & (Any | Unknown | Instantiable));
}

/** The absent values that an expression may have, or may give once it is awaited. */
export function absentsOf(types: Types, node: TSESTree.Node, isAwaited = false): Absent[] {
  const own = typeOf(types, node);
  const type = own && isAwaited ? types.checker.getAwaitedType(own) : own;
  const isKnown = type && hasStrictNullChecks(types) && !isOpen(types, type);
  return isKnown ? absentsIn(types, type) : ["null", "undefined"];
}

export function presentMembersOf(types: Types, type: ts.Type): ts.Type[] {
  return unionMembersOf(types, type).filter((member) => !isAbsentType(types, member));
}

/** Whether a value that is present may still fail a truthiness test, as 0 and "" do. */
export function mayBeFalsy(types: Types, node: TSESTree.Node): boolean {
  const type = typeOf(types, node);
  return !type || !presentMembersOf(types, type).every((member) => isTruthy(types, member));
}

export function hasFlag(
  types: Types,
  node: TSESTree.Node,
  flag: "Any" | "Never" | "Void",
): boolean {
  const type = typeOf(types, node);
  const members = type ? unionMembersOf(types, type) : [];
  return members.some(({ flags }) => flags & types.ts.TypeFlags[flag]);
}

export function isThenable(types: Types, type: ts.Type): boolean {
  return unionMembersOf(types, type).some((member) => member.getProperty("then") !== undefined);
}
