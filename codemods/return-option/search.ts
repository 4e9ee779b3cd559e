import { basename, dirname } from "node:path";
import type * as ts from "typescript";
import { packageJsonIn, searchUpwards } from "../../analysis/libraries/packages.js";
import { loadTypeScript } from "../host/compiler.js";
import { declarationsOf, nameOf, walk } from "./declarations.js";
import { noteFlowsAt } from "./flows.js";
import { ReferenceIndex } from "./reference-index.js";
import { noteReferencesAt } from "./references.js";
import type { Candidate } from "./targets.js";
import { searchUncheckedFiles } from "./unchecked-files.js";
import type { Workspace } from "./workspace.js";

/** The names that a file gives to things that have another: `import { a as b }`, `import b`, `{ a: b }`. */
function newNameAt(node: ts.Node): string | undefined {
  const ts = loadTypeScript();
  const isRenamed =
    ((ts.isImportSpecifier(node) || ts.isExportSpecifier(node) || ts.isBindingElement(node)) &&
      node.propertyName !== undefined) ||
    ts.isImportClause(node) ||
    ts.isImportEqualsDeclaration(node) ||
    ts.isFunctionExpression(node) ||
    (ts.isVariableDeclaration(node) && /^require\(/.test(requiredBy(node)));
  const name = isRenamed ? (node as ts.NamedDeclaration).name : undefined;
  return name && (ts.isIdentifier(name) || ts.isStringLiteral(name)) ? name.text : undefined;
}

function requiredBy({ initializer }: ts.VariableDeclaration): string {
  const source = initializer?.getSourceFile().text;
  return initializer && source ? source.slice(initializer.pos, initializer.pos + 12).trim() : "";
}

function wordsIn(text: string): string[] {
  return text.match(/[\p{ID_Continue}$]+/gu) ?? [];
}

/** A word that any import of the file has: its name, its folder's for an index, or its package's. */
function importWordsOf(path: string): string[] {
  const stem = basename(path).replace(/\..*/, "");
  const name = searchUpwards(path, packageJsonIn)?.name;
  const names = [
    stem === "index" ? basename(dirname(path)) : stem,
    typeof name === "string" ? name : "",
  ];
  return names.flatMap((it) => wordsIn(it).slice(-1));
}

/** The files whose text could concern the functions. The other projects of a monorepo are never built. */
function relevantPaths(workspace: Workspace, candidates: readonly Candidate[]): string[] {
  const paths = new Set(candidates.map(({ file }) => file.path));
  const words = new Set([
    ...candidates.flatMap(({ declaration }) => wordsIn(nameOf(declaration) ?? "")),
    ...[...paths].flatMap(importWordsOf),
  ]);
  words.delete("default");
  for (let size = 0; size < words.size;) {
    size = words.size;
    for (const path of workspace.paths) {
      const text = workspace.textAt(path);
      if (!paths.has(path) && !wordsIn(text).some((word) => words.has(word))) continue;
      paths.add(path);
      for (const [list] of text.matchAll(/\bexport\s*\{[^}]*\}/g)) {
        for (const [, from = "", to = ""] of list.matchAll(/([\w$]+)\s+as\s+([\w$]+)/g)) {
          if (to !== "default" && (from === "default" || words.has(from))) words.add(to);
        }
      }
    }
  }
  return [...paths];
}

/**
 * Finds every use of the candidates in one pass, with the checker that the language service would
 * ask. The service itself searches the workspace anew for each function.
 */
export function searchWorkspace(
  workspace: Workspace,
  candidates: readonly Candidate[],
): ReferenceIndex {
  const paths = relevantPaths(workspace, candidates);
  for (const path of paths) workspace.loadProjectOf(path);
  const { checked } = workspace;
  const names = new Set([
    "default",
    ...candidates.flatMap(({ declaration }) => nameOf(declaration) ?? []),
  ]);
  for (const { source } of checked) {
    walk(source, (node) => {
      const name = newNameAt(node);
      if (name !== undefined) names.add(name);
    });
  }
  const index = new ReferenceIndex(names);
  for (const { file, declaration } of candidates) {
    const { checker, ts } = file.types;
    const name = ts.getNameOfDeclaration(declaration as ts.Declaration);
    const overloads = declarationsOf(checker, name && checker.getSymbolAtLocation(name));
    index.link([declaration, ...overloads]);
  }
  for (const file of checked) {
    const search = { workspace, index, file };
    walk(file.source, (node) => {
      noteReferencesAt(search, node);
      noteFlowsAt(search, node);
    });
  }
  searchUncheckedFiles(workspace, index, paths);
  return index;
}
