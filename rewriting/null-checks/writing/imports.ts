import { dirname, isAbsolute, relative, resolve } from "node:path";
import type { TSESTree } from "@typescript-eslint/utils";
import { lastSegmentOf, nameOf } from "../../../analysis/libraries/library.js";
import { libraryNamesOf } from "../../../analysis/recognition/imported-names.js";
import { freeName, namesIn } from "../../../analysis/safety/names.js";
import type { TextEdit } from "../../../analysis/source.js";
import type { Variable } from "../../../analysis/syntax/bindings.js";
import { type Export, exportOf } from "../../../analysis/syntax/imports.js";
import type { Context } from "../context.js";
import type { Reason } from "../reasons.js";
import type { Importable } from "../targets.js";
import { insertionOf } from "./import-position.js";
import {
  importsOf,
  isNativeModule,
  type ModuleStyle,
  lacksInterop,
  moduleStyleOf,
  usesImportEquals,
} from "./module-style.js";

/** The local names that chains use in a file, and how they come to be there. */
export interface Imports {
  readonly option: string;
  readonly pipe: string | undefined;
  /** Adds what the file does not import yet. */
  readonly edit: TextEdit | undefined;
  /** Why no chain can be written in this file, if so. */
  readonly obstacle: Reason | undefined;
}

const CODE_EXTENSION = /\.[cm]?[jt]sx?$/;

export function planImports(context: Context): Imports {
  const { source, options, target } = context;
  const style = options.import ?? moduleStyleOf(context);
  const statements: string[] = [];
  let obstacle: Reason | undefined;

  function localNameOf(wanted: Importable, isIt: (exported: Export) => boolean): string {
    const bound = reusableVariables(context).find(({ name, identifiers: [id] }) => {
      const exported = id && exportOf(source, id);
      const isAskedFor = wanted !== option || (options.name ?? name) === name;
      return exported && isAskedFor && isIt(exported);
    });
    if (bound) return bound.name;
    const [preferred] = wanted.names;
    if (style === "none" || style === "script") {
      obstacle ??=
        style === "script" ? "script" : meansOther(context, preferred) ? "name" : undefined;
      return preferred;
    }
    // The types of optional-js claim a default export that its code does not have.
    const isDefault = style === "esm" && wanted.exported === "default" && !options.runtime;
    if (isDefault && lacksInterop(context)) obstacle ??= "interop";
    const taken = source.text.includes(preferred) ? namesIn([source.ast]) : new Set();
    const name = freeName(wanted.names, (it) => taken.has(it) || isTemplateTag(context, it));
    statements.push(...statementsFor(context, style, wanted, name, taken));
    return name;
  }

  const option: Importable = {
    ...target.option,
    ...(options.runtime && {
      module: specifierOf(context, options.runtime),
      nativeModule: undefined,
    }),
    ...(options.name && { names: [options.name] }),
  };
  const { pipe } = target;
  const optionName = localNameOf(option, (exported) => isOption(context, option, exported));
  const pipeName =
    typeof pipe === "object"
      ? localNameOf(
          pipe,
          ({ module, path }) =>
            target.library.pipes?.includes(`${module}#${path.join(".")}`) ?? false,
        )
      : undefined;
  const edit = statements.length > 0 ? insertionOf(context, statements) : undefined;
  return { option: optionName, pipe: pipeName, edit, obstacle };
}

/** An import in `<script setup>` would take the place of a global component of that name. */
function isTemplateTag({ source }: Context, name: string): boolean {
  return source.path.endsWith(".vue") && source.text.split(/[\s/>]/).includes(`<${name}`);
}

function isOption(
  { source, options, target }: Context,
  wanted: Importable,
  exported: Export,
): boolean {
  if (options.runtime) {
    const stemOf = (module: string): string =>
      module.startsWith(".")
        ? resolve(dirname(source.path), module).replace(CODE_EXTENSION, "")
        : module;
    const path = wanted.exported === "*" ? "" : wanted.exported;
    return stemOf(exported.module) === stemOf(wanted.module) && exported.path.join(".") === path;
  }
  const constructor = nameOf(target.library, "ofNullable") ?? "";
  const member = { ...exported, path: [...exported.path, lastSegmentOf(constructor)] };
  return libraryNamesOf(source, member).some(
    ({ library, name }) => library === target.library && name === constructor,
  );
}

function variablesOf({ source }: Context): Variable[] {
  return source.scopeManager.scopes
    .flatMap(({ variables }) => variables)
    .filter(({ defs }) => defs.length > 0);
}

/** The values imported at the top of the file, under names that nothing shadows. */
function reusableVariables(context: Context): Variable[] {
  const { scopeManager, ast } = context.source;
  const isValue = (node: TSESTree.Node | null | undefined): boolean =>
    !node || !("importKind" in node) || node.importKind !== "type";
  const counts = new Map<string, number>();
  for (const { name } of variablesOf(context)) counts.set(name, (counts.get(name) ?? 0) + 1);
  return importsOf(ast)
    .flatMap(({ statement }) => scopeManager.getDeclaredVariables(statement))
    .filter(
      ({ name, defs }) =>
        counts.get(name) === 1 && defs.every((it) => isValue(it.node) && isValue(it.parent)),
    );
}

/** With no import to add, the name has to be free for the user's own global or import. */
function meansOther(context: Context, name: string): boolean {
  const { text } = context.source;
  if (!text.includes(name)) return false;
  if (new RegExp(String.raw`\bnew\s+${name.replaceAll("$", "\\$")}\b`).test(text)) return true;
  const declared = variablesOf(context).filter((variable) => variable.name === name);
  return declared.length > 0 && !reusableVariables(context).some((it) => it.name === name);
}

/** How this file spells the `runtime` option. */
function specifierOf(context: Context, runtime: string): string {
  if (!isAbsolute(runtime)) return runtime;
  const { path, ast } = context.source;
  const relation = relative(dirname(path), runtime).replaceAll("\\", "/");
  const specifier = relation.startsWith("../") ? relation : `./${relation}`;
  const compiled = specifier.replace(/\.([cm]?)tsx?$/, ".$1js");
  const habit = importsOf(ast).find(({ module }) => module.startsWith("."))?.module;
  if (habit && /\.[cm]?tsx?$/.test(habit)) return specifier;
  if (!compiled.endsWith(".js")) return compiled;
  const needsExtension = isNativeModule(path) || !context.isTypeScript;
  const spellsExtension = habit === undefined ? needsExtension : CODE_EXTENSION.test(habit);
  return spellsExtension ? compiled : compiled.replace(CODE_EXTENSION, "");
}

function statementsFor(
  { source, style: { quote, semicolon }, isTypeScript }: Context,
  style: Exclude<ModuleStyle, "script">,
  { module, nativeModule, exported }: Importable,
  name: string,
  taken: ReadonlySet<unknown>,
): string[] {
  const isNative = style === "esm" && isNativeModule(source.path);
  const from = quote + ((isNative && nativeModule) || module) + quote;
  const isWhole = exported === "*" || exported === "default";
  const named = (rename: string): string =>
    `{ ${exported === name ? name : exported + rename + name} }`;
  if (style === "esm") {
    const clause = exported === "*" ? `* as ${name}` : isWhole ? name : named(" as ");
    return [`import ${clause} from ${from}${semicolon}`];
  }
  const binding = isWhole ? name : named(": ");
  if (!isTypeScript) return [`const ${binding} = require(${from})${semicolon}`];
  // In TypeScript a plain `require` gives `any`, and an `import` would make a script a module.
  if (!usesImportEquals(source.ast)) {
    const type = `typeof import(${from})${exported === "default" ? ".default" : ""}`;
    return [`const ${binding} = require(${from}) as ${type}${semicolon}`];
  }
  if (isWhole) return [`import ${name} = require(${from})${semicolon}`];
  const namespace = freeName([`${name}Module`], (candidate) => taken.has(candidate));
  return [
    `import ${namespace} = require(${from})${semicolon}`,
    `import ${name} = ${namespace}.${exported}${semicolon}`,
  ];
}
