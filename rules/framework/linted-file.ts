import { resolve } from "node:path";
import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import type * as ts from "typescript";
import type { Library } from "../../analysis/libraries/library.js";
import { tableFor } from "../../analysis/libraries/settings.js";
import type { LintedFile } from "../../analysis/recognition/linted-file.js";
import type { Types } from "../../analysis/source.js";
import { compilerOf } from "./compiler.js";
import { correctBabelTree, isBabelTypeScript } from "./dialects/babel.js";
import { completeTree } from "./dialects/copied-tree.js";

export type Context = Readonly<TSESLint.RuleContext<string, readonly unknown[]>>;

// Keyed by content: ESLint may hand every file its own copy of the settings.
const tables = new Map<string, readonly Library[]>();

/** Throws if `settings.optional` is wrong. */
export function tableOf({ settings, cwd }: Context): readonly Library[] {
  const key = JSON.stringify([cwd, settings.optional]);
  const table = tables.get(key) ?? tableFor(settings.optional, cwd);
  tables.set(key, table);
  return table;
}

function typesOf({ parserServices, ast }: TSESLint.SourceCode): Types | undefined {
  const { program, esTreeNodeToTSNodeMap } = parserServices ?? {};
  if (!program || !esTreeNodeToTSNodeMap) return undefined;
  // A component's parser replaces the root, so its counterpart may be unknown.
  const root =
    (esTreeNodeToTSNodeMap.get(ast) as ts.Node | undefined) ?? program.getSourceFiles()[0];
  if (!root) return undefined;
  return {
    ts: compilerOf(program, root),
    program,
    get checker() {
      return program.getTypeChecker();
    },
    nodeOf: (node: TSESTree.Node) => esTreeNodeToTSNodeMap.get(node),
  };
}

// Keyed by the tree: oxlint has one `sourceCode` for all files.
const files = new WeakMap<TSESTree.Program, LintedFile>();

/** The one view of a file that all rules share, and with it all that the analysis remembers. */
export function lintedFileOf(context: Context): LintedFile {
  const { sourceCode, cwd, physicalFilename } = context;
  const table = tableOf(context);
  const known = files.get(sourceCode.ast);
  if (known?.table === table) return known;
  const file: LintedFile = {
    path: resolve(cwd, physicalFilename),
    table,
    text: sourceCode.text,
    ast: sourceCode.ast,
    comments: sourceCode.getAllComments(),
    get scopeManager() {
      return sourceCode.scopeManager as TSESLint.Scope.ScopeManager;
    },
    types: typesOf(sourceCode),
  };
  const corrected = isBabelTypeScript(file.ast)
    ? { ...file, ...completeTree(correctBabelTree(file.ast)) }
    : file;
  files.set(sourceCode.ast, corrected);
  return corrected;
}

/**
 * A preset has no `files`, so it also meets JSON, CSS and Markdown, whose languages have a root of
 * their own, and Angular's templates, whose `Program` has no statements.
 */
export function isJavaScript({ sourceCode: { ast } }: Context): boolean {
  return ast.type === "Program" && Array.isArray(ast.body);
}
