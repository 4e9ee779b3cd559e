import type { TSESTree } from "@typescript-eslint/utils";
import { classOfThis, membersOf } from "../recognition/class-shape.js";
import { operationIn } from "../recognition/operations.js";
import { absentLiteralOf, constantInitializerOf, variableOf } from "../syntax/bindings.js";
import { staticNameOf, unwrap } from "../syntax/expressions.js";
import type { Source } from "../source.js";
import { contains } from "../syntax/walk.js";
import type { Flow, Presence } from "./flow.js";
import { importedCallOf } from "./helpers/callees.js";
import { isSetBySvelte } from "./svelte-variables.js";

/** A primitive value that the code spells out. */
export interface Constant {
  readonly value: unknown;
}

/** `true`, `null`, `undefined`, `"text"`, `-1` */
export function literalOf(source: Source, node: TSESTree.Node): Constant | undefined {
  if (node.type === "Literal") return "regex" in node ? undefined : { value: node.value };
  if (node.type === "UnaryExpression" && node.operator === "-") {
    const { value } = literalOf(source, node.argument) ?? {};
    return typeof value === "number" ? { value: -value } : undefined;
  }
  return absentLiteralOf(source, node) && { value: undefined };
}

/** A literal, also under a cast or by the name of a constant. */
export function constantOf(source: Source, node: TSESTree.Node): Constant | undefined {
  return literalOf(source, unwrap(constantInitializerOf(source, unwrap(node)) ?? node));
}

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
  const { file, fileWalk, unit } = flow;
  if (node.type === "MemberExpression") {
    const made = flow.isTrusting ? operationIn(file, readonlyFieldValueOf(node), "of") : undefined;
    return made && !made.library.isMutable ? "present" : undefined;
  }
  const imported = flow.isThorough ? importedCallOf(file, node) : undefined;
  const library = imported && operationIn(imported.file, imported.node, "of")?.library;
  if (library && !library.isMutable) return "present";
  const value = constantInitializerOf(file, node);
  const variable = value && variableOf(file, node);
  if (!value || contains(unit, value) || (variable && isSetBySvelte(variable))) return undefined;
  const made = operationIn(file, value);
  if (!made || made.library.isMutable) return undefined;
  // A helper is walked alone, without the code around it.
  const isPlainlyPresent = flow.isThorough && made.role === "of";
  return isPlainlyPresent ? "present" : fileWalk.presence.get(value);
}
