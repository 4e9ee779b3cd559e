import type { TSESTree } from "@typescript-eslint/utils";
import { memoize } from "../memoize.js";
import type { Source } from "../source.js";
import { methodCallOf, staticNameOf } from "../syntax/expressions.js";
import { descendantsOf } from "../syntax/walk.js";
import { typeOf, unionMembersOf } from "./absence.js";

type Kind = "get" | "set";

/** The accessor that a node declares, as `get x() {}` or in a property descriptor. */
function accessorDeclaredBy(node: TSESTree.Node): string | undefined {
  if (node.type !== "Property" && node.type !== "MethodDefinition") return undefined;
  const name = staticNameOf(node);
  if (node.kind === "get" || node.kind === "set") return `${node.kind} ${name}`;
  if (name !== "get" && name !== "set") return undefined;
  const holder = node.parent.parent;
  if (holder?.type === "Property") return `${name} ${staticNameOf(holder)}`;
  const call = holder && methodCallOf(holder);
  const key = call?.name === "defineProperty" ? call.call.arguments[1] : undefined;
  return key?.type === "Literal" ? `${name} ${String(key.value)}` : undefined;
}

const accessorsIn = memoize((source: Source): ReadonlySet<string> => {
  if (!/(?<!\.)\b[gs]et(["']?\s*[:(,}]|\s*(\[|\/\*|[^\s(]+\s*\())/.test(source.text))
    return new Set();
  return new Set([...descendantsOf(source.ast)].flatMap((node) => accessorDeclaredBy(node) ?? []));
});

/** Whether the types, or else a declaration of that name in this file, show an accessor. */
export function isAccessor(source: Source, member: TSESTree.MemberExpression, kind: Kind): boolean {
  const { types } = source;
  const node = types?.nodeOf(member.property);
  const symbol = node && types?.checker.getSymbolAtLocation(node);
  if (types && symbol) {
    const { GetAccessor, SetAccessor } = types.ts.SymbolFlags;
    if (symbol.flags & (kind === "get" ? GetAccessor : SetAccessor)) return true;
  }
  // An accessor may implement what an interface declares as a property.
  return accessorsIn(source).has(`${kind} ${staticNameOf(member)}`);
}

/** Whether the object has a getter of that name, or of any name if none is given. */
function hasGetter(source: Source, object: TSESTree.Node, name?: string): boolean {
  const inFile = accessorsIn(source);
  if (name ? inFile.has(`get ${name}`) : [...inFile].some((it) => it.startsWith("get")))
    return true;
  const { types } = source;
  const type = types && typeOf(types, object);
  if (!type) return false;
  return unionMembersOf(types, type)
    .flatMap((member) => types.checker.getPropertiesOfType(member))
    .some((it) => (name ?? it.name) === it.name && it.flags & types.ts.SymbolFlags.GetAccessor);
}

function declaresResource(node: TSESTree.Node | null): boolean {
  return node?.type === "VariableDeclaration" && node.kind.endsWith("using");
}

/**
 * Whether the node has run a function by the time it ends, although it shows no call: a getter, as
 * in `const { total } = cart` and `{ ...cart }`, or a disposal, at the end of a block with `using`.
 */
export function hidesCall(source: Source, node: TSESTree.Node): boolean {
  switch (node.type) {
    case "ObjectPattern":
      return node.properties.some((it) =>
        hasGetter(source, node, it.type === "Property" ? staticNameOf(it) : undefined),
      );
    case "SpreadElement":
    case "JSXSpreadAttribute":
      return hasGetter(source, node.argument);
    case "BlockStatement":
    case "StaticBlock":
      return node.body.some(declaresResource);
    case "ForStatement":
      return declaresResource(node.init);
    default:
      return false;
  }
}
