import type * as typescriptEstree from "@typescript-eslint/typescript-estree";
import type { TSESTree } from "@typescript-eslint/utils";
import type * as ts from "typescript";
import { LARGEST_FILE } from "../../limits.js";
import { memoize } from "../../memoize.js";
import type { LintedFile } from "../../recognition/linted-file.js";
import type { Types } from "../../source.js";
import { linkParents, parseTypeScript } from "../../syntax/parse-typescript.js";

export function isProjectSource({ fileName, isDeclarationFile }: ts.SourceFile): boolean {
  return !isDeclarationFile && !fileName.includes("/node_modules/");
}

/**
 * The compiler's node for one of ours. They are matched by position, because the parser that we
 * load may belong to another version of the compiler than the one that built the program.
 */
function compilerNodeOf({ ts }: Types, root: ts.SourceFile, node: TSESTree.Node): ts.Node {
  const [start] = node.range;
  // The range of `name: Type` includes the annotation.
  const end = node.type === "Identifier" ? start + 1 : node.range[1];
  const childAround = (parent: ts.Node): ts.Node | undefined =>
    parent.forEachChild((child) => (child.pos <= start && end <= child.end ? child : undefined));
  let found: ts.Node = root;
  for (let child = childAround(root); child; child = childAround(child)) {
    found = child;
    if (node.type === "TSTypeReference" && ts.isTypeReferenceNode(child) && child.end === end) {
      if (child.getStart() === start) break;
    }
  }
  return found;
}

function read({ table }: LintedFile, types: Types, source: ts.SourceFile): LintedFile | undefined {
  const { fileName: path, text } = source;
  if (text.length > LARGEST_FILE) return undefined;
  try {
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- it loads a compiler
    const parser = require("@typescript-eslint/typescript-estree") as typeof typescriptEstree;
    const { ast, comments, analyzeScopes } = parseTypeScript(parser, path, text);
    linkParents(ast);
    const { ts, program, checker } = types;
    const nodeOf = (node: TSESTree.Node): ts.Node => compilerNodeOf(own, source, node);
    const own: Types = { ts, program, checker, nodeOf };
    return { path, table, text, ast, comments, scopeManager: analyzeScopes(), types: own };
  } catch {
    // A file that is half typed in an editor proves nothing. Its own lint reports the error.
    return undefined;
  }
}

/**
 * An edit to any file makes a new program, so nothing here can be out of date. The references are
 * weak because a long run would otherwise keep a second tree for much of the project.
 */
const filesOf = memoize<ts.Program, WeakMap<ts.SourceFile, WeakRef<LintedFile> | "unreadable">>(
  () => new WeakMap(),
);

/** Another source file of the same program, in the form that the analysis reads. */
export function projectFileOf(from: LintedFile, source: ts.SourceFile): LintedFile | undefined {
  const { types } = from;
  if (!types || !isProjectSource(source)) return undefined;
  if (source.text === from.text && types.nodeOf(from.ast) === source) return from;
  const files = filesOf(types.program);
  const known = files.get(source);
  if (known === "unreadable") return undefined;
  const kept = known?.deref();
  const file = kept?.table === from.table ? kept : read(from, types, source);
  files.set(source, file ? new WeakRef(file) : "unreadable");
  return file;
}
