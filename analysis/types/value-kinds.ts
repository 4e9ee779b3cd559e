import type * as ts from "typescript";
import type { Types } from "../source.js";
import { unionMembersOf } from "./absence.js";

/** What matters about a value that is dropped. A "task" is a function or an effect, yet to run. */
export type ValueKind = "void" | "promise" | "task" | "error";

/** Types with no call signature that describe work, and do none until they are run. */
const TASKS = new Set(["Effect", "Function", "Observable", "Stream"]);

export function isErrorName(name: string | undefined): boolean {
  return /(Error|Exception)$/.test(name ?? "");
}

function kindOfMember({ ts }: Types, type: ts.Type): ValueKind | undefined {
  if (type.flags & ts.TypeFlags.Void) return "void";
  if (!(type.flags & ts.TypeFlags.Object) && !type.isIntersection()) return undefined;
  const name = type.symbol?.name;
  const has = (...members: string[]): boolean => members.every((it) => type.getProperty(it));
  // Fastify's reply and Cypress's chains have a `then` too, and need not be awaited.
  if (has("then", "catch") || name === "PromiseLike") return "promise";
  if (type.getCallSignatures().length > 0 || TASKS.has(name)) return "task";
  return isErrorName(name) || has("message", "stack") ? "error" : undefined;
}

/** A union is "void" if all of it is, and of another kind if any part of it is. */
export function valueKindOf(types: Types, type: ts.Type): ValueKind | undefined {
  if (isErrorName(type.aliasSymbol?.name)) return "error";
  const kinds = unionMembersOf(types, type).map((member) => kindOfMember(types, member));
  return kinds.every((it) => it === "void") ? "void" : kinds.find((it) => it && it !== "void");
}
