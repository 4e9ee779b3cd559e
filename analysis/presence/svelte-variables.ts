import type { TSESTree } from "@typescript-eslint/utils";
import type { Variable } from "../syntax/bindings.js";
import { rootOf } from "../syntax/expressions.js";
import { findAncestor } from "../syntax/walk.js";

/** The nodes of svelte-eslint-parser are not among ESTree's, so their kinds are compared as text. */
export function isSvelteNode(node: TSESTree.Node | undefined, kind = ""): boolean {
  return node?.type.startsWith(`Svelte${kind}`) ?? false;
}

/** The innermost Svelte node around a node: a script, a `$:` statement or a part of the markup. */
function sectionOf(node: TSESTree.Node): TSESTree.Node | undefined {
  return findAncestor(node, (it): it is TSESTree.Node => isSvelteNode(it));
}

/** Whether Svelte runs a node again whenever the state changes: it is in `$:` or in the markup. */
export function isRerun(node: TSESTree.Node): boolean {
  const section = sectionOf(node);
  return section !== undefined && !isSvelteNode(section, "ScriptElement");
}

export function isInMarkup(node: TSESTree.Node): boolean {
  return isRerun(node) && !isSvelteNode(sectionOf(node), "ReactiveStatement");
}

/** `$state` for `$state(x)` and `$state.raw(x)`, and so on. */
export function runeOf(node: TSESTree.Node | null | undefined): string | undefined {
  const root = node?.type === "CallExpression" ? rootOf(node.callee) : undefined;
  const isRune = root?.type === "Identifier" && /^\$(state|derived|props)$/.test(root.name);
  return isRune && sectionOf(root) ? root.name : undefined;
}

/** `export let user = ...`: the value is only a default, which the parent component replaces. */
export function isExportedProp({ kind, parent }: TSESTree.VariableDeclaration): boolean {
  const isExported = kind !== "const" && parent.type === "ExportNamedDeclaration";
  return isExported && isSvelteNode(parent.parent, "ScriptElement");
}

/** Whether Svelte changes a variable where the code shows no write: a prop, `$derived`, a `$store`. */
export function isSetBySvelte({ name, defs: [definition], references }: Variable): boolean {
  if (references.some(({ identifier }) => identifier.name === `$${name}`)) return true;
  if (definition?.node.type !== "VariableDeclarator") return false;
  const { init, parent } = definition.node;
  return isExportedProp(parent) || /^\$(derived|props)$/.test(runeOf(init) ?? "");
}
