import type { TSESTree } from "@typescript-eslint/utils";

type Wrapper =
  | TSESTree.ChainExpression
  | TSESTree.TSAsExpression
  | TSESTree.TSInstantiationExpression
  | TSESTree.TSNonNullExpression
  | TSESTree.TSSatisfiesExpression
  | TSESTree.TSTypeAssertion;

function isWrapper(node: TSESTree.Node): node is Wrapper {
  switch (node.type) {
    case "ChainExpression":
    case "TSAsExpression":
    case "TSInstantiationExpression":
    case "TSNonNullExpression":
    case "TSSatisfiesExpression":
    case "TSTypeAssertion":
      return true;
    default:
      return false;
  }
}

/** The expression inside casts, `!` and the node around an optional chain. */
export function unwrap(node: TSESTree.Node): TSESTree.Node {
  let inner = node;
  while (isWrapper(inner)) inner = inner.expression;
  return inner;
}

/** The reverse of {@link unwrap}: the outermost node that has the same value. */
export function withWrappers(node: TSESTree.Node): TSESTree.Node {
  let outer = node;
  while (outer.parent && isWrapper(outer.parent) && outer.parent.expression === outer) {
    outer = outer.parent;
  }
  return outer;
}

/** The name in `a.b`, `a["b"]`, `a[0]`, `a.#b` (as "#b"), or in the key of a property or member. */
export function staticNameOf(
  node: TSESTree.MemberExpression | { key: TSESTree.Node; computed: boolean },
): string | undefined {
  const key = "key" in node ? node.key : node.property;
  if (key.type === "PrivateIdentifier") return `#${key.name}`;
  if (key.type === "Identifier") return node.computed ? undefined : key.name;
  if (key.type === "Literal") return String(key.value);
  if (key.type === "TemplateLiteral" && key.expressions.length === 0) {
    return key.quasis[0]?.value.cooked ?? undefined;
  }
  return undefined;
}

/** The call whose callee `node` is, if any. */
export function callOf(node: TSESTree.Node): TSESTree.CallExpression | undefined {
  const outer = withWrappers(node);
  const { parent } = outer;
  return parent?.type === "CallExpression" && parent.callee === outer ? parent : undefined;
}

/** Splits `receiver.name(...)`. */
export function methodCallOf(
  node: TSESTree.Node,
): { call: TSESTree.CallExpression; receiver: TSESTree.Node; name: string } | undefined {
  const call = unwrap(node);
  if (call.type !== "CallExpression") return undefined;
  const callee = unwrap(call.callee);
  if (callee.type !== "MemberExpression") return undefined;
  const name = staticNameOf(callee);
  return name === undefined ? undefined : { call, receiver: callee.object, name };
}

/** The `a` of `a.b.c`, in a value or a type. */
export function rootOf(node: TSESTree.Node): TSESTree.Node {
  if (node.type === "TSQualifiedName") return rootOf(node.left);
  return node.type === "MemberExpression" ? rootOf(node.object) : node;
}

/** `value as const` or `<const>value`. */
export function isConstAssertion(node: TSESTree.Node): boolean {
  if (node.type !== "TSAsExpression" && node.type !== "TSTypeAssertion") return false;
  const { typeAnnotation: type } = node;
  return (
    type.type === "TSTypeReference" && "name" in type.typeName && type.typeName.name === "const"
  );
}
