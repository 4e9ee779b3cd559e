import type { TSESTree } from "@typescript-eslint/utils";
import { memoize } from "../memoize.js";
import type { Source } from "../source.js";
import { methodCallOf, staticNameOf } from "../syntax/expressions.js";
import { descendantsOf } from "../syntax/walk.js";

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
