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
function compilerNodeOf(ts: Types["ts"], root: ts.SourceFile, node: TSESTree.Node): ts.Node {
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

type Tree = Pick<LintedFile, "ast" | "comments" | "scopeManager">;

function parse({ fileName, text }: ts.SourceFile): Tree | undefined {
  if (text.length > LARGEST_FILE) return undefined;
  try {
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- it loads a compiler
    const parser = require("@typescript-eslint/typescript-estree") as typeof typescriptEstree;
    const { ast, comments, analyzeScopes } = parseTypeScript(parser, fileName, text);
    linkParents(ast);
    return { ast, comments, scopeManager: analyzeScopes() };
  } catch {
    // A file that is half typed in an editor proves nothing. Its own lint reports the error.
    return undefined;
  }
}

// An edit makes a new source file for the edited file alone, and a new program. So a tree is kept by
// its source file and all that depends on types by the program, and neither can be out of date. The
// references are weak because a long run would otherwise hold a second tree of much of the project.
const trees = new WeakMap<ts.SourceFile, WeakRef<Tree> | "unreadable">();
const filesOf = memoize<Tree, WeakMap<ts.Program, LintedFile>>(() => new WeakMap());

function treeOf(source: ts.SourceFile): Tree | undefined {
  const known = trees.get(source);
  if (known === "unreadable") return undefined;
  const tree = known?.deref() ?? parse(source);
  trees.set(source, tree ? new WeakRef(tree) : "unreadable");
  return tree;
}

/** Another source file of the same program, in the form that the analysis reads. */
export function projectFileOf(from: LintedFile, source: ts.SourceFile): LintedFile | undefined {
  const { types, table } = from;
  if (!types || !isProjectSource(source)) return undefined;
  if (source.text === from.text && types.nodeOf(from.ast) === source) return from;
  const tree = treeOf(source);
  if (!tree) return undefined;
  const { ts, program, checker } = types;
  const known = filesOf(tree).get(program);
  if (known?.table === table) return known;
  const own: Types = { ts, program, checker, nodeOf: (node) => compilerNodeOf(ts, source, node) };
  const file = { ...tree, path: source.fileName, table, text: source.text, types: own };
  filesOf(tree).set(program, file);
  return file;
}
