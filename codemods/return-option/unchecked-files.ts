import { basename, dirname, resolve } from "node:path";
import type * as ts from "typescript";
import { packageJsonIn, searchUpwards } from "../../analysis/libraries/packages.js";
import { DECLARATION_FILE } from "../../analysis/source-files.js";
import { loadTypeScript } from "../host/compiler.js";
import { isMinified } from "../host/input-files.js";
import { declarationsOf } from "./declarations.js";
import type { Refusal } from "./reasons.js";
import type { ReferenceIndex } from "./reference-index.js";
import { isTemplate, type Workspace } from "./workspace.js";

// Unchecked JavaScript and templates have no types to find calls by, so their text is searched.

const SPECIFIER = /(?:\bfrom|\bimport|\brequire|\bmock|\bdoMock)\s*\(?\s*["'`]([^"'`\n]+)["'`]/g;
const COMMENT_LINES = /^[ \t]*(\/\/.*|\/\*[^]*?\*\/)/gm;

function specifiersIn(text: string): RegExpExecArray[] {
  return [...text.matchAll(SPECIFIER)];
}

function stemOf(path: string): string {
  return basename(path).replace(/\.[^.]*$/, "");
}

function refusalAt(path: string, text: string, position: number): Refusal {
  const lines = text.slice(0, position).split(/\r\n?|\n/);
  const place = { path, line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
  return { reason: "unchecked", place };
}

/** Where each name first stands in a text, by the way in which it does. */
type Mentions = Record<"any" | "member" | "called" | "defined", Map<string, number>>;

function mentionsIn(text: string, names: ReadonlySet<string>): Mentions {
  const found: Mentions = {
    any: new Map(),
    member: new Map(),
    called: new Map(),
    defined: new Map(),
  };
  for (const { 0: word, index } of text.matchAll(/[\p{ID_Continue}$]+/gu)) {
    if (!names.has(word)) continue;
    const before = text.slice(Math.max(0, index - 12), index);
    const after = text.slice(index + word.length, index + word.length + 200);
    const add = (kind: keyof Mentions, applies = true): unknown =>
      applies && !found[kind].has(word) && found[kind].set(word, index);
    add("any");
    add("member", /(\.|\[\s*["'])$/.test(before));
    add("called", /^\s*(\?\.)?\(/.test(after));
    const isMethod =
      /^\s*(\([^()]*\)\s*\{|[:=]\s*(async\b|function\b|\(|[\w$]+\s*=>|(vi|jest)\.))/.test(after);
    add("defined", isMethod && !/\b(function|const|let|var)\s+$/.test(before));
  }
  return found;
}

interface TextSearch {
  readonly workspace: Workspace;
  readonly index: ReferenceIndex;
  /** The names of the workspace's packages. */
  readonly packages: ReadonlySet<string>;
  /** The file names, without extension, that checked files import. */
  readonly imported: ReadonlySet<string>;
}

function moduleAt(workspace: Workspace, specifier: string, importer: string): string | undefined {
  const ts = loadTypeScript();
  const config = workspace.findConfig(importer);
  const options: ts.CompilerOptions = {
    ...(typeof config === "string" ? {} : config.parsed.options),
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    allowJs: true,
  };
  const path = ts.resolveModuleName(specifier, importer, options, ts.sys).resolvedModule
    ?.resolvedFileName;
  return path && resolve(path);
}

function searchFile({ workspace, index, packages, imported }: TextSearch, path: string): void {
  const text = workspace.textAt(path).replace(COMMENT_LINES, (it) => it.replace(/[^\r\n]/g, " "));
  const mentions = mentionsIn(text, index.names);
  const isLinkedIn = isTemplate(path) || imported.has(stemOf(path));
  let importsOwnCode = false;
  // Frameworks such as Nuxt import functions into a template by themselves.
  let reachableByName = isTemplate(path) ? mentions.called : new Map<string, number>();
  for (const { 1: specifier = "", index: position } of specifiersIn(text)) {
    const module = moduleAt(workspace, specifier, path);
    const file = module === undefined ? undefined : workspace.checkedAt(module);
    const looksOwn =
      /^([.~#$]|@\/|src\/)/.test(specifier) ||
      packages.has(/^(@[^/]+\/)?[^/]+/.exec(specifier)?.[0] ?? "");
    importsOwnCode ||= looksOwn || file !== undefined;
    if (!file) {
      // Build output, or an alias that only a bundler knows.
      const isOpaque = module === undefined || !workspace.paths.includes(module);
      const isAsset = /\.(json|css|scss|less|svg|png|jpe?g|vue|svelte|astro)$/.test(specifier);
      if (looksOwn && isOpaque && !isAsset) reachableByName = mentions.any;
      continue;
    }
    const { checker } = file.types;
    const symbol = checker.getSymbolAtLocation(file.source);
    const statement = text.slice(text.lastIndexOf("import", position), position);
    const takesDefault =
      /^import\s+[\w$]+\s*(,|$)/.test(statement) || /\bdefault\b(?!\s*[{:]|\s+\w)/.test(text);
    const passesOn = /export\s*\*[^;]*$/.test(text.slice(Math.max(0, position - 40), position));
    for (const exported of symbol ? checker.getExportsOfModule(symbol) : []) {
      const isTaken = passesOn || (exported.name === "default" && takesDefault);
      const named = exported.name === "default" ? undefined : mentions.any.get(exported.name);
      const at = mentions.called.get(exported.name) ?? named ?? (isTaken ? position : undefined);
      if (at !== undefined)
        index.refuse(declarationsOf(checker, exported), refusalAt(path, text, at));
    }
  }
  for (const [name, at] of reachableByName) {
    index.addStray(name, { refusal: refusalAt(path, text, at), reaches: "export" });
  }
  // `load() {}` may override or implement a method.
  for (const [name, at] of importsOwnCode ? mentions.defined : []) {
    index.addStray(name, { refusal: refusalAt(path, text, at), reaches: "member" });
  }
  for (const [name, at] of importsOwnCode || isLinkedIn ? mentions.member : []) {
    index.addStray(name, { refusal: refusalAt(path, text, at), reaches: "both" });
  }
}

/** Refuses the functions that a file which cannot be rewritten may call. */
export function searchUncheckedFiles(
  workspace: Workspace,
  index: ReferenceIndex,
  paths: readonly string[],
): void {
  const unchecked = paths.filter(
    (path) =>
      !workspace.checkedAt(path) &&
      !DECLARATION_FILE.test(path) &&
      !isMinified(path, workspace.textAt(path)),
  );
  if (unchecked.length === 0) return;
  const { checked } = workspace;
  const folders = new Map(checked.map(({ path }) => [dirname(path), path]));
  const packages = new Set(
    [...folders.values()].flatMap((path) => String(searchUpwards(path, packageJsonIn)?.name ?? "")),
  );
  const imported = new Set(
    checked
      .flatMap(({ source }) => specifiersIn(source.text))
      .flatMap(([, specifier = ""]) => (specifier.startsWith(".") ? stemOf(specifier) : [])),
  );
  for (const path of unchecked) searchFile({ workspace, index, packages, imported }, path);
}
