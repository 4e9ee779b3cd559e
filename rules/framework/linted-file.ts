import { resolve } from "node:path";
import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import type * as ts from "typescript";
import type { Library } from "../../analysis/libraries/library.js";
import { tableFor } from "../../analysis/libraries/settings.js";
import type { LintedFile } from "../../analysis/recognition/linted-file.js";
import type { Types } from "../../analysis/source.js";

type Context = Readonly<TSESLint.RuleContext<string, readonly unknown[]>>;

// Keyed by content: ESLint may hand every file its own copy of the settings.
const tables = new Map<string, readonly Library[]>();

function tableOf({ settings, cwd }: Context): readonly Library[] {
  const key = JSON.stringify([cwd, settings.optional]);
  const table = tables.get(key) ?? tableFor(settings.optional, cwd);
  tables.set(key, table);
  return table;
}

let compiler: typeof ts | undefined;

function typesOf({ parserServices }: TSESLint.SourceCode): Types | undefined {
  const { program, esTreeNodeToTSNodeMap } = parserServices ?? {};
  if (!program || !esTreeNodeToTSNodeMap) return undefined;
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- only typed runs load it
  compiler ??= require("typescript") as typeof ts;
  return {
    ts: compiler,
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
  files.set(sourceCode.ast, file);
  return file;
}
