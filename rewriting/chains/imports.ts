import { dirname, isAbsolute, relative } from "node:path";
import type { TSESTree } from "@typescript-eslint/utils";
import { isNativeModule } from "../../analysis/libraries/packages.js";
import type { LintedFile } from "../../analysis/recognition/linted-file.js";
import { freeName, namesUsedIn } from "../../analysis/safety/names.js";
import { realPathOf } from "../../analysis/source-files.js";
import type { TextEdit } from "../../analysis/source.js";
import { styleOf } from "../../analysis/syntax/code-style.js";
import { isTypeScript } from "../../analysis/types/checked-javascript.js";
import { insertionOf } from "./import-position.js";
import { importsOf, usesImportEquals } from "./module-style.js";

/** A name that new code uses, and that the file does not import yet. */
export interface Import {
  /** As this file spells it. */
  readonly module: string;
  /** An export's name, "default", or "*" for the whole module. */
  readonly exported: string;
  readonly local: string;
  readonly style: "esm" | "cjs";
  readonly isType?: boolean;
  /** Set where the file imports it as a type only. */
  readonly specifier?: TSESTree.Node;
}

export const CODE_EXTENSION = /\.[cm]?[jt]sx?$/;

/** How this file spells a package, or the absolute path of another file. */
export function specifierOf(file: LintedFile, module: string): string {
  if (!isAbsolute(module)) return module;
  const { path, ast } = file;
  const relation = relative(dirname(realPathOf(path)), realPathOf(module)).replaceAll("\\", "/");
  const specifier = relation.startsWith("../") ? relation : `./${relation}`;
  const compiled = specifier.replace(/(\.d)?\.([cm]?)tsx?$/, ".$2js");
  const habit = importsOf(ast).find((it) => it.module.startsWith("."))?.module;
  if (habit && /\.[cm]?tsx?$/.test(habit)) return specifier;
  if (!compiled.endsWith(".js")) return compiled;
  const needsExtension = isNativeModule(path) || !isTypeScript(file);
  const spellsExtension = habit === undefined ? needsExtension : CODE_EXTENSION.test(habit);
  return spellsExtension ? compiled : compiled.replace(CODE_EXTENSION, "");
}

/** The `import { ... }` statements that can take another name, each with its last one. */
export function namedImportsIn({ ast }: LintedFile): { module: string; last: TSESTree.Node }[] {
  return importsOf(ast).flatMap(({ statement, module }) => {
    const isValue = statement.type === "ImportDeclaration" && statement.importKind !== "type";
    const last = isValue ? statement.specifiers.at(-1) : undefined;
    return last?.type === "ImportSpecifier" ? { module, last } : [];
  });
}

function isWhole({ exported }: Import): boolean {
  return exported === "*" || exported === "default";
}

function listOf(imports: readonly Import[], rename: string, marksTypes = false): string {
  const entryOf = ({ exported, local, isType }: Import): string =>
    (marksTypes && isType ? "type " : "") +
    (exported === local ? local : exported + rename + local);
  return imports.map(entryOf).join(", ");
}

/** The statements for one whole import, or for named imports of one module. */
function statementsFor(file: LintedFile, first: Import, all: readonly Import[]): string[] {
  const { quote, semicolon } = styleOf(file);
  const { module, exported, local, style } = first;
  const from = quote + module + quote;
  const isType = all.every((it) => it.isType);
  if (style === "esm" || isType) {
    const named = `{ ${listOf(all, " as ", !isType)} }`;
    const clause = exported === "*" ? `* as ${local}` : isWhole(first) ? local : named;
    return [`import ${isType ? "type " : ""}${clause} from ${from}${semicolon}`];
  }
  const binding = isWhole(first) ? local : `{ ${listOf(all, ": ")} }`;
  if (!isTypeScript(file)) return [`const ${binding} = require(${from})${semicolon}`];
  // In TypeScript a plain `require` gives `any`, and an `import` would make a script a module.
  if (!usesImportEquals(file.ast)) {
    const type = `typeof import(${from})${exported === "default" ? ".default" : ""}`;
    return [`const ${binding} = require(${from}) as ${type}${semicolon}`];
  }
  if (isWhole(first)) return [`import ${local} = require(${from})${semicolon}`];
  const namespace = freeName([`${local}Module`], (name) => namesUsedIn(file).has(name));
  return [
    `import ${namespace} = require(${from})${semicolon}`,
    ...all.map((it) => `import ${it.local} = ${namespace}.${it.exported}${semicolon}`),
  ];
}

/** Takes the `type` off these specifiers. Others that had it from their statement get their own. */
function asValueImports(file: LintedFile, specifiers: readonly TSESTree.Node[]): TextEdit[] {
  const withoutKeyword = ({ range }: TSESTree.Node): TextEdit => {
    const { index = 0, 0: keyword = "" } = /\btype\b\s*/.exec(file.text.slice(...range)) ?? {};
    return { range: [range[0] + index, range[0] + index + keyword.length], text: "" };
  };
  return [...new Set(specifiers.map(({ parent }) => parent as TSESTree.ImportDeclaration))].flatMap(
    (statement) => {
      if (statement.importKind !== "type")
        return statement.specifiers.filter((it) => specifiers.includes(it)).map(withoutKeyword);
      const others = statement.specifiers.filter((it) => !specifiers.includes(it));
      return [
        withoutKeyword(statement),
        ...others.map(({ range: [start] }): TextEdit => ({ range: [start, start], text: "type " })),
      ];
    },
  );
}

/** Adds the imports: to a statement that the file has for their module, or else in new ones. */
export function importEdits(file: LintedFile, wanted: readonly Import[]): TextEdit[] {
  const byName = new Map<string, Import>();
  // An import of a value brings the type of that name too.
  for (const it of wanted)
    if (byName.get(it.local)?.isType !== false)
      byName.set(it.local, { ...it, isType: Boolean(it.isType) });
  const imports = [...byName.values()].filter(({ specifier }) => !specifier);
  const edits = asValueImports(
    file,
    [...byName.values()].flatMap(({ specifier }) => specifier ?? []),
  );
  const statements: string[] = [];
  for (const first of imports) {
    const group = isWhole(first)
      ? [first]
      : imports.filter((it) => it.module === first.module && !isWhole(it));
    if (group[0] !== first) continue;
    const list =
      !isWhole(first) && namedImportsIn(file).find(({ module }) => module === first.module);
    const end = list ? list.last.range[1] : undefined;
    if (end === undefined) statements.push(...statementsFor(file, first, group));
    else edits.push({ range: [end, end], text: `, ${listOf(group, " as ", true)}` });
  }
  return statements.length > 0 ? [...edits, insertionOf(file, statements)] : edits;
}
