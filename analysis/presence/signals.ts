import type { TSESTree } from "@typescript-eslint/utils";
import type * as ts from "typescript";
import { memoize } from "../memoize.js";
import { classOfThis, membersOf } from "../recognition/class-shape.js";
import type { LintedFile } from "../recognition/linted-file.js";
import { shapeOf } from "../recognition/shapes.js";
import { textOf } from "../source.js";
import { annotationOf, constantInitializerOf, variableOf } from "../syntax/bindings.js";
import { methodCallOf, staticNameOf, unwrap } from "../syntax/expressions.js";
import type { Path } from "../syntax/paths.js";
import { descendantsOf } from "../syntax/walk.js";

// A signal is read by a call, `user()` or `user$.getValue()`, and yet gives the same value until it
// is set. Angular, Solid, Knockout, RxJS and most stores have one.

/** The step in a path from a signal to its value. */
export const SIGNAL_VALUE = Symbol("signal value");

const CALLABLE_SIGNAL_TYPE = /(Signal(With\w+)?|Accessor|Observable|Computed)$/;
const SIGNAL_FACTORY =
  /^(signal|computed|linkedSignal|toSignal|createMemo|(input|model)(\.required)?)$/;
const READING_METHODS = new Set(["get", "getState", "getValue", "peek"]);
const SETTING_METHODS = /^(set(Key|State|Value)?|dispatch|mutate|next|reset|update)$/;

function isSettable(type: ts.Type): boolean {
  return ["set", "subscribe"].some((name) => type.getProperty(name));
}

/** The field that `this.name` reads, and the first value that the class assigns to it. */
function fieldOf(member: TSESTree.MemberExpression): {
  field: TSESTree.PropertyDefinition | undefined;
  assigned: TSESTree.Node | undefined;
} {
  const owner = member.object.type === "ThisExpression" ? classOfThis(member) : undefined;
  const members = owner && membersOf(owner.node)[owner.side];
  const name = staticNameOf(member) ?? "";
  return {
    field: members?.declared.get(name)?.find((it) => it.type === "PropertyDefinition"),
    assigned: members?.assigned.get(name)?.[0]?.right,
  };
}

function initializerOf(file: LintedFile, signal: TSESTree.Node): TSESTree.Node | undefined {
  if (signal.type !== "MemberExpression") return constantInitializerOf(file, signal);
  const { field, assigned } = fieldOf(signal);
  return field?.value ?? assigned;
}

/** `user: Signal<...>` or `user = signal(...)`, which needs no type information. */
function isDeclaredAsSignal(file: LintedFile, node: TSESTree.Node): boolean {
  const type =
    node.type === "MemberExpression"
      ? fieldOf(node).field?.typeAnnotation?.typeAnnotation
      : annotationOf(file, node);
  if (type?.type === "TSTypeReference" && CALLABLE_SIGNAL_TYPE.test(textOf(file, type.typeName))) {
    return true;
  }
  const value = initializerOf(file, node);
  return value?.type === "CallExpression" && SIGNAL_FACTORY.test(textOf(file, value.callee));
}

/** The signal that a call reads: `this.user` for `this.user()`, `store` for `store.getState()`. */
export function signalReadBy(file: LintedFile, call: TSESTree.Node): TSESTree.Node | undefined {
  if (call.type !== "CallExpression" || call.arguments.length > 0) return undefined;
  const method = methodCallOf(call);
  if (method && READING_METHODS.has(method.name)) {
    const { type, library } = shapeOf(file, method.receiver);
    return type && !library && isSettable(type) ? method.receiver : undefined;
  }
  if (isDeclaredAsSignal(file, unwrap(call.callee))) return call.callee;
  const { type } = shapeOf(file, call.callee);
  const name = type?.aliasSymbol?.name ?? type?.symbol?.name ?? "";
  return type && (CALLABLE_SIGNAL_TYPE.test(name) || isSettable(type)) ? call.callee : undefined;
}

/** What a call sets, if that is a signal: `user` for `user.set(x)`, `user(x)` and `setUser(x)`. */
export function signalSetBy(
  file: LintedFile,
  call: TSESTree.CallExpression,
): TSESTree.Node | undefined {
  const method = methodCallOf(call);
  if (method && SETTING_METHODS.test(method.name)) return method.receiver;
  const declared = variableOf(file, call.callee)?.identifiers[0];
  const pair = declared?.parent.type === "ArrayPattern" ? declared.parent.elements : [];
  if (pair[0] && pair[1] === declared) return pair[0];
  return call.arguments.length > 0 ? call.callee : undefined;
}

/** The names that a signal is computed from: `id` for `user = computed(() => find(this.id()))`. */
function namesBehind(file: LintedFile, signal: TSESTree.Node): Set<unknown> {
  const names = new Set<string | undefined>();
  const initializers = new Set([initializerOf(file, unwrap(signal))]);
  for (const initializer of initializers) {
    for (const part of initializer ? descendantsOf(initializer) : []) {
      if (part.type === "Identifier") names.add(part.name);
      else if (part.type === "MemberExpression") names.add(staticNameOf(part));
      else continue;
      initializers.add(initializerOf(file, part));
    }
  }
  return names;
}

const signalsIn = memoize<LintedFile, Map<Path, Set<unknown>>>(() => new Map());

/** Notes that a signal has been read, so that setting one that it is computed from ends its facts. */
export function rememberSignal(file: LintedFile, value: Path, signal: TSESTree.Node): void {
  const signals = signalsIn(file);
  if (!signals.has(value)) signals.set(value, namesBehind(file, signal));
}

/** The values of other signals that change with this place, if it is a signal's value. */
export function signalsComputedFrom(file: LintedFile, { key, parent }: Path): Path[] {
  if (key !== SIGNAL_VALUE) return [];
  const name = parent?.key ?? parent?.variable?.name;
  return [...signalsIn(file)].filter(([, names]) => names.has(name)).map(([value]) => value);
}
