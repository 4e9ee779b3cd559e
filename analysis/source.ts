import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import type * as ts from "typescript";

/** One parsed file, as ESLint and the codemod both hand it to the analysis. */
export interface Source {
  /** The text that node ranges index. */
  readonly text: string;
  /** Every node has its `range` and its `parent`. */
  readonly ast: TSESTree.Program;
  /** In source order. */
  readonly comments: readonly TSESTree.Comment[];
  readonly scopeManager: TSESLint.Scope.ScopeManager;
  /** Undefined without type information. Reading it may build a program: ask last. */
  readonly types: Types | undefined;
}

/** The type checker's view of a {@link Source}. */
export interface Types {
  /** Flag values differ between releases, and loading the compiler is slow: never import it. */
  readonly ts: typeof ts;
  readonly program: ts.Program;
  readonly checker: ts.TypeChecker;
  nodeOf(node: TSESTree.Node): ts.Node | undefined;
}

export interface TextEdit {
  readonly range: readonly [start: number, end: number];
  readonly text: string;
}

export function textOf(source: Source, node: TSESTree.Node): string {
  return source.text.slice(node.range[0], node.range[1]);
}
