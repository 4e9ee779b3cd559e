import { readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import type { TSESTree } from "@typescript-eslint/utils";
import { lastSegmentOf } from "../../analysis/libraries/library.js";
import { isEjectedCopy, projectFolderOf } from "../../analysis/libraries/project-options.js";
import { mayDeclare } from "../../analysis/libraries/renamed.js";
import { bundled, BUNDLED_MODULE, PACKAGE_NAME } from "../../analysis/libraries/rows/bundled.js";
import { LIBRARIES } from "../../analysis/libraries/table.js";
import { filesBelow } from "../../analysis/source-files.js";
import type { TextEdit } from "../../analysis/source.js";
import { applyEdits } from "../../analysis/syntax/snippets.js";
import { descendantsOf } from "../../analysis/syntax/walk.js";
import { ejectedCopyFor } from "../../rewriting/chains/choose-option.js";
import { specifierOf } from "../../rewriting/chains/imports.js";
import { newDiagnostics } from "../host/confirm.js";
import { projectOf } from "../host/file-types.js";
import { programOf, programWith, type Texts } from "../host/programs.js";
import { shownPath } from "../host/shown-path.js";
import { lintedFileOf } from "../host/source.js";
import type { Flags } from "./flags.js";

const RUNTIME_MODULE = new RegExp(String.raw`^${BUNDLED_MODULE}(/\w+)?$`);
const IMPORT_IN_COMMENT = new RegExp(
  String.raw`(?<=(?:\bimport\(|@import\b[^"']*\bfrom\s*)["'])${BUNDLED_MODULE}(/\w+)?(?=["'])`,
  "g",
);
const MAY_IMPORT = new RegExp(String.raw`(\bfrom|\(|\bimport)\s*["']${BUNDLED_MODULE}[/"']`);

/** A file whose imports of the bundled runtime can lead to an ejected copy instead. */
export interface Move {
  readonly path: string;
  readonly copy: string;
  /** The modules that it imported: the runtime, and maybe companions. */
  readonly modules: readonly string[];
  readonly edits: readonly TextEdit[];
  readonly text: string;
}

/** The move for one file, if it imports the bundled runtime and its package has a copy for it. */
export function moveFor(path: string, text: string, flags: Flags): Move | undefined {
  const copy = MAY_IMPORT.test(text) ? copyFor(path, flags) : undefined;
  if (copy === undefined || copy === path) return undefined;
  const file = lintedFileOf(path, text, { table: () => LIBRARIES, types: () => undefined });
  const inCode = [...descendantsOf(file.ast)]
    .filter(namesRuntimeModule)
    .map(({ range: [start, end] }) => [start + 1, end - 1] as const);
  const inComments = file.comments.flatMap(({ range: [start, end] }) =>
    [...text.slice(start, end).matchAll(IMPORT_IN_COMMENT)].map(
      ({ index, 0: module }) => [start + index, start + index + module.length] as const,
    ),
  );
  const ranges = [...inCode, ...inComments];
  if (ranges.length === 0) return undefined;
  const specifier = specifierOf(file, copy);
  const edits = ranges.map((range) => ({ range, text: specifier }));
  const modules = ranges.map((range) => text.slice(...range));
  return { path, copy, modules, edits, text: applyEdits(text, edits) };
}

function copyFor(path: string, { library, runtime }: Flags): string | undefined {
  if (runtime !== undefined && isEjectedCopy(runtime)) return runtime;
  const asksForBundled =
    runtime === undefined ? library === PACKAGE_NAME : runtime === BUNDLED_MODULE;
  return asksForBundled ? undefined : ejectedCopyFor(path);
}

/** A string that loads the module, and not one that only mentions it, as in an ESLint config. */
function namesRuntimeModule(node: TSESTree.Node): boolean {
  if (node.type !== "Literal" || !RUNTIME_MODULE.test(String(node.value))) return false;
  const parent = node.parent.type === "TSLiteralType" ? node.parent.parent : node.parent;
  if (parent.type !== "CallExpression") {
    return /^(TS)?(Import|Export(All|Named)|ExternalModule)/.test(parent.type);
  }
  const { callee } = parent;
  const name = callee.type === "MemberExpression" ? callee.property : callee;
  // A test that mocks the module must go on mocking the one that is used.
  return name.type === "Identifier" && /^(require|mock|\w+Mock|\w+Actual)$/.test(name.name);
}

/**
 * Why the files that would import one copy must stay as they are, if so. They move together or not
 * at all. `texts` holds the files that differ from those on disk, before the move.
 */
export function obstacleTo(moves: readonly Move[], texts: Texts, flags: Flags): string | undefined {
  const code = readFileSync(moves[0]?.copy ?? "", "utf8");
  return (
    missingCompanion(moves, code) ?? missingMethod(moves, code) ?? newError(moves, texts, flags)
  );
}

function missingCompanion(moves: readonly Move[], code: string): string | undefined {
  const modules = new Set(moves.flatMap((move) => move.modules));
  const isMissing = (module: string): boolean =>
    LIBRARIES.some(
      ({ modules, types }) =>
        module in modules && !new RegExp(`\\bclass ${types[0]}\\b`).test(code),
    );
  const companions = [...modules].filter((module) => module !== BUNDLED_MODULE);
  if (!companions.some(isMissing)) return undefined;
  const names = companions.map((module) => module.slice(BUNDLED_MODULE.length + 1)).join(",");
  return `it lacks a companion that is imported. Eject it anew with --with=${names}`;
}

/** A copy from an earlier release has fewer methods. Without types, only the text can show a use. */
function missingMethod(moves: readonly Move[], code: string): string | undefined {
  const names = Object.values({ ...bundled.functions, ...bundled.methods }).flat();
  for (const name of names.map(lastSegmentOf).filter((it) => !mayDeclare(code, it))) {
    const user = moves.find(({ text }) => new RegExp(String.raw`\.${name}\s*[(<]`).test(text));
    if (user) return `it lacks \`${name}\`, which ${shownPath(user.path)} calls. Eject it anew`;
  }
  return undefined;
}

/** Every file is checked, since one that imports no Option may still be handed one. */
function newError(moves: readonly Move[], texts: Texts, flags: Flags): string | undefined {
  const movesByPath = new Map(moves.map((move) => [move.path, move]));
  for (const project of new Set(moves.map((it) => projectOf(it.path, it.text, flags.project)))) {
    if (typeof project !== "object") continue;
    const onDisk = programOf(project);
    const isInProgram = ([path]: readonly [string, string]): boolean =>
      onDisk.getSourceFile(path) !== undefined;
    const before = programWith(onDisk, new Map([...texts].filter(isInProgram)));
    const moved = moves.map(({ path, text }) => [path, text] as const);
    const after = programWith(before, new Map(moved.filter(isInProgram)));
    for (const file of before.getSourceFiles()) {
      if (file.isDeclarationFile || before.isSourceFileFromExternalLibrary(file)) continue;
      const path = resolve(file.fileName);
      const edits = movesByPath.get(path)?.edits ?? [];
      const [error] = newDiagnostics({ path, edits, before, after });
      if (!error) continue;
      const { line } = file.getLineAndCharacterOfPosition(error.range[0]);
      return `${shownPath(path)}:${line + 1} would not compile: ${error.message.replace(/\.$/, "")}`;
    }
  }
  return undefined;
}

/** The other files of the copy's package that import the bundled runtime, components included. */
export function importersBeside(moves: readonly Move[]): string[] {
  const copy = moves[0]?.copy ?? "";
  const moved = new Set(moves.map(({ path }) => path));
  const folder = projectFolderOf(copy) ?? dirname(copy);
  return filesBelow(folder, { name: /\.([cm]?[jt]sx?|vue|svelte)$/ }).filter((path) => {
    if (moved.has(path) || projectFolderOf(path) !== projectFolderOf(copy)) return false;
    try {
      return MAY_IMPORT.test(readFileSync(path, "utf8"));
    } catch {
      return false;
    }
  });
}
