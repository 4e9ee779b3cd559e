import type { TSESTree } from "@typescript-eslint/utils";
import { classOfThis, membersOf } from "../recognition/class-shape.js";
import { operationIn } from "../recognition/operations.js";
import { constantInitializerOf } from "../syntax/bindings.js";
import { staticNameOf } from "../syntax/expressions.js";
import { contains } from "../syntax/walk.js";
import type { Flow, Presence } from "./flow.js";

/** A subclass may declare the field anew, so this is good enough only for a trusting walk. */
function readonlyFieldValueOf(node: TSESTree.MemberExpression): TSESTree.Node | undefined {
  const owner = node.object.type === "ThisExpression" ? classOfThis(node) : undefined;
  const name = staticNameOf(node);
  if (!owner || name === undefined) return undefined;
  const { declared, assigned } = membersOf(owner.node)[owner.side];
  const [field] = declared.get(name) ?? [];
  const isFixed = field?.type === "PropertyDefinition" && field.readonly && !assigned.has(name);
  return (isFixed && field.value) || undefined;
}

/** The presence of a constant from outside the function, which holds wherever it can be read. */
export function presenceOfConstant(flow: Flow, node: TSESTree.Node): Presence | undefined {
  const { file, findings, unit } = flow;
  if (node.type === "MemberExpression") {
    const made = flow.isTrusting ? operationIn(file, readonlyFieldValueOf(node), "of") : undefined;
    return made && !made.library.isMutable ? "present" : undefined;
  }
  const value = constantInitializerOf(file, node);
  if (!value || contains(unit, value)) return undefined;
  const library = operationIn(file, value)?.library;
  return library && !library.isMutable ? findings.presence.get(value) : undefined;
}
