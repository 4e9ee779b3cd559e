import type { TSESTree } from "@typescript-eslint/utils";
import { signatureOf } from "../libraries/roles.js";
import { constantInitializerOf } from "../syntax/bindings.js";
import { callOf, staticNameOf } from "../syntax/expressions.js";
import type { FunctionNode } from "../syntax/functions.js";
import { contains, descendantsOf } from "../syntax/walk.js";
import { isPrivate } from "./heritage.js";
import type { LintedFile } from "./linted-file.js";
import { readsOf } from "./next-steps.js";
import { operationIn } from "./operations.js";
import { outcomesOf } from "./truth-tests.js";

/** Every mention of a function that no other file can call. Undefined for any other function. */
function usesOfPrivate(file: LintedFile, fn: FunctionNode): TSESTree.Node[] | undefined {
  const { parent } = fn;
  if (parent.type === "MethodDefinition" || parent.type === "PropertyDefinition") {
    if (!isPrivate(parent)) return undefined;
    const name = staticNameOf(parent);
    return [...descendantsOf(parent.parent)].filter(
      (it) => it.type === "MemberExpression" && staticNameOf(it) === name,
    );
  }
  const isConstant = parent.type === "VariableDeclarator";
  const name = isConstant ? parent.id : fn.type === "FunctionDeclaration" && fn.id;
  const holder = isConstant ? parent.parent.parent : parent;
  return name && !holder.type.startsWith("Export") ? readsOf(file, name) : undefined;
}

/** `Option.of(name)`, also where a constant holds it for this one use. */
function isWrappedForCall(file: LintedFile, argument: TSESTree.Node): boolean {
  const isUsedOnce = readsOf(file, argument).length === 1;
  const value = (isUsedOnce && constantInitializerOf(file, argument)) || argument;
  return outcomesOf(value).some((it) => {
    const role = operationIn(file, it)?.role;
    return role !== undefined && role !== "create" && signatureOf(role).creates;
  });
}

/** Whether a function is private, and each call passes an Option that the caller had anyway. */
export function doAllCallersHoldOption(file: LintedFile, fn: FunctionNode, index: number): boolean {
  const uses = usesOfPrivate(file, fn);
  if (!uses?.some((use) => !contains(fn, use))) return false;
  return uses.every((use) => {
    const argument = callOf(use)?.arguments[index];
    return argument !== undefined && !isWrappedForCall(file, argument);
  });
}
