import type * as ts from "typescript";
import type { Types } from "../source.js";
import { unionMembersOf } from "./absence.js";

/** What matters about a value that is dropped. A "task" is a function or an effect, yet to run. */
export type ValueKind = "void" | "promise" | "task" | "error";

/** Types that describe work, and do none until they are run or subscribed to. */
const LAZY_EFFECTS = new Set(["Effect", "Observable", "Stream"]);

function kindOfMember({ ts }: Types, type: ts.Type): ValueKind | undefined {
  if (type.flags & ts.TypeFlags.Void) return "void";
  if (!(type.flags & ts.TypeFlags.Object) && !type.isIntersection()) return undefined;
  if (type.getProperty("then")) return "promise";
  if (type.getCallSignatures().length > 0 || LAZY_EFFECTS.has(type.symbol?.name)) return "task";
  const isError = /(Error|Exception)$/.test((type.aliasSymbol ?? type.symbol)?.name ?? "");
  return isError || (type.getProperty("message") && type.getProperty("stack"))
    ? "error"
    : undefined;
}

/** A union is "void" if all of it is, and of another kind if any part of it is. */
export function valueKindOf(types: Types, type: ts.Type): ValueKind | undefined {
  const kinds = unionMembersOf(types, type).map((member) => kindOfMember(types, member));
  return kinds.every((it) => it === "void") ? "void" : kinds.find((it) => it && it !== "void");
}
