import type { TSESTree } from "@typescript-eslint/utils";
import { firstIndexFrom } from "./ranges.js";

export function statementsOf(branch: TSESTree.Node | null): readonly TSESTree.Node[] {
  if (!branch) return [];
  return branch.type === "BlockStatement" ? branch.body : [branch];
}

/** The list that holds a statement, and its place there. A braceless body is a list of one. */
export function siblingsOf(statement: TSESTree.Node): {
  list: readonly TSESTree.Node[];
  index: number;
} {
  const { parent } = statement;
  const body =
    parent?.type === "SwitchCase" ? parent.consequent : parent && "body" in parent && parent.body;
  const list: readonly TSESTree.Node[] = Array.isArray(body) ? body : [statement];
  return { list, index: firstIndexFrom(list, statement.range[0]) };
}

export function isLoop(node: TSESTree.Node): boolean {
  return /^(For(In|Of)?|While|DoWhile)Statement$/.test(node.type);
}
