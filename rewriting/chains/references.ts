import { dirname, resolve } from "node:path";
import type { TSESTree } from "@typescript-eslint/utils";
import { type Importable, importFor, pipeImportFor } from "../../analysis/libraries/imports.js";
import { lastSegmentOf } from "../../analysis/libraries/library.js";
import { isNativeModule } from "../../analysis/libraries/packages.js";
import { memoize } from "../../analysis/memoize.js";
import { libraryNamesOf } from "../../analysis/recognition/imported-names.js";
import type { LintedFile } from "../../analysis/recognition/linted-file.js";
import { UNKNOWN } from "../../analysis/recognition/shape.js";
import { shapeOf } from "../../analysis/recognition/shapes.js";
import { refuse } from "../../analysis/safety/gate.js";
import { freeName, namesUsedIn } from "../../analysis/safety/names.js";
import { realPathOf } from "../../analysis/source-files.js";
import { textOf } from "../../analysis/source.js";
import { type Variable, variableNamed } from "../../analysis/syntax/bindings.js";
import { type Export, exportOf } from "../../analysis/syntax/imports.js";
import { CODE_EXTENSION, type Import, namedImportsIn, specifierOf } from "./imports.js";
import { importsOf, lacksInterop, moduleStyleOf, scriptsOf } from "./module-style.js";
import type { Target } from "./target.js";

// How code at one place can refer to a library's function, constant or type: through what the file
// imports if it can, and otherwise through a new import.

/** New code, with the imports that it needs. */
export interface Written {
  readonly text: string;
  readonly imports: readonly Import[];
}

/** Asks the declarations, if there are types: a release or a team's own type may lack a member. */
export function mayHave(file: LintedFile, holder: TSESTree.Node, name: string): boolean {
  const { type, property } = shapeOf(file, holder);
  return !type || property(name) !== UNKNOWN;
}

interface Local {
  readonly id: TSESTree.Identifier;
  readonly variable: Variable;
  readonly exported: Export;
  readonly isType: boolean;
  /** It is bound before any other code of the file runs. */
  readonly isHoisted: boolean;
}

const importedNamesIn = memoize((file: LintedFile): readonly Local[] => {
  const { ast, scopeManager } = file;
  const hoisted = new Set(importsOf(ast).map(({ statement }) => statement));
  const isTypeOnly = (it: TSESTree.Node | null | undefined): boolean =>
    Boolean(it && "importKind" in it && it.importKind === "type");
  return scriptsOf(ast)
    .flat()
    .filter(({ type }) => /^(Import|TSImportEquals|Variable)Declaration$/.test(type))
    .flatMap((statement) =>
      scopeManager.getDeclaredVariables(statement).flatMap((variable) => {
        const [id] = variable.identifiers;
        const exported = id && exportOf(file, id);
        const isType = isTypeOnly(id?.parent) || isTypeOnly(statement);
        return exported
          ? { id, variable, exported, isType, isHoisted: hoisted.has(statement) }
          : [];
      }),
    );
});

/** The imported names that new code at the target can use. */
function localsAt(file: LintedFile, { node, introduces }: Target, isType = false): Local[] {
  return importedNamesIn(file).filter(
    (it) =>
      (isType || !it.isType) &&
      // Code that had no Option may run before a late `require`.
      (it.isHoisted || !introduces) &&
      variableNamed(file, it.id.name, node) === it.variable,
  );
}

/** `O.map` for "map" where `O` stands for the top level, or `M.of` where `M` stands for "Maybe". */
function through(local: string, binds: string, name: string): string | undefined {
  if (binds === name) return local;
  if (binds === "") return `${local}.${name}`;
  return name.startsWith(`${binds}.`) ? local + name.slice(binds.length) : undefined;
}

function isImportOf(file: LintedFile, { module, path }: Export, wanted: Importable): boolean {
  const stemOf = (it: string): string =>
    /^[./]|^\w:/.test(it)
      ? realPathOf(resolve(dirname(realPathOf(file.path)), it)).replace(CODE_EXTENSION, "")
      : it;
  const isWhole = path.length === 0 && (wanted.exported === "*" || wanted.exported === "default");
  return (
    stemOf(module) === stemOf(wanted.module) && (isWhole || path.join(".") === wanted.exported)
  );
}

/** What the user's options ask for, where the name comes with the Option's own import. */
function wantedFor({ library, introduces }: Target, name: string): Importable | undefined {
  const wanted = importFor(library, name);
  if (!wanted) return undefined;
  const isOption = wanted.binds === "" || wanted.binds === library.types[0];
  const names = introduces?.name && isOption ? ([introduces.name] as const) : wanted.names;
  return { ...wanted, module: introduces?.runtime ?? wanted.module, names };
}

function throughImport(
  file: LintedFile,
  target: Target,
  name: string,
  local: Local,
): string | undefined {
  const { library, introduces } = target;
  const { id, exported } = local;
  const wanted = wantedFor(target, name);
  if (introduces?.name && wanted?.names[0] === introduces.name && id.name !== introduces.name)
    return undefined;
  const binds = introduces?.runtime
    ? wanted && isImportOf(file, exported, wanted)
      ? wanted.binds
      : undefined
    : libraryNamesOf(file, exported).find((it) => it.library === library)?.name;
  // One chain should not mix `O.map` with a bare `filter`.
  if (binds === undefined || (introduces && library.namespace && binds !== "")) return undefined;
  const text = through(id.name, binds, name);
  const member = text?.split(".")[1];
  // The compiler gives a type-only import the type of an instance, which has no static members.
  const isType = local.isType || name === library.types[0];
  return member === undefined || isType || mayHave(file, id, member) ? text : undefined;
}

/** With no import to add, the name has to be free for the user's own global or import. */
function meansOther(file: LintedFile, { node }: Target, name: string): boolean {
  if (new RegExp(String.raw`\bnew\s+${name.replaceAll("$", "\\$")}\b`).test(file.text)) return true;
  const variable = variableNamed(file, name, node);
  const isImported = importedNamesIn(file).some((it) => it.variable === variable && !it.isType);
  return Boolean(variable?.defs.length) && !isImported;
}

function isTaken(file: LintedFile, name: string): boolean {
  if (!file.text.includes(name)) return false;
  // An import in a component would take the place of a global component of that name.
  const isTag = /\.(vue|svelte)$/.test(file.path) && file.text.split(/[\s/>]/).includes(`<${name}`);
  return isTag || namesUsedIn(file).has(name);
}

const moduleStyleIn = memoize(moduleStyleOf);

/** The local name for a new import. */
function newImport(file: LintedFile, target: Target, wanted: Importable, isType = false): Written {
  const { library, introduces } = target;
  const [preferred] = wanted.names;
  const style = introduces?.import ?? moduleStyleIn(file);
  if (style === "none")
    return meansOther(file, target, preferred) ? refuse("name") : { text: preferred, imports: [] };
  if (style === "script" || scriptsOf(file.ast).every((it) => it.length === 0)) refuse("script");
  const isFromPackage = ({ module }: { module: string }): boolean =>
    `${module}/`.startsWith(`${library.package}/`);
  const isImported = (it: { module: string }): boolean =>
    it.module === wanted.module || isFromPackage(it);
  if (!introduces && !importsOf(file.ast).some(isImported)) refuse("library");
  // The types of optional-js claim a default export that its code does not have.
  const isDefault = wanted.exported === "default" && !library.isOwn && !introduces?.runtime;
  if (style === "esm" && isDefault && lacksInterop(file)) refuse("interop");

  const local = freeName(wanted.names, (name) => isTaken(file, name));
  if (!introduces && local !== preferred) refuse("name");
  const native =
    style === "esm" && isNativeModule(file.path) && library.nativeModules?.[wanted.module];
  const module = native || specifierOf(file, wanted.module);
  return { text: local, imports: [{ module, exported: wanted.exported, local, style, isType }] };
}

/** The name as one more in an `import { ... }` that the file has of the library. */
function besideNamedImports(
  file: LintedFile,
  target: Target,
  name: string,
): Importable | undefined {
  const { library, introduces } = target;
  const [first = ""] = name.split(".");
  if (introduces && (introduces.runtime ?? introduces.name ?? library.namespace)) return undefined;
  if (library.isOwn && !importFor(library, name)) return undefined;
  const list = namedImportsIn(file).find(({ module }) =>
    libraryNamesOf(file, { module, path: [first] }).some(
      (it) => it.library === library && it.name === first,
    ),
  );
  const names = importFor({ ...library, namespace: undefined }, name)?.names ?? [first];
  return list && { module: list.module, exported: first, binds: first, names };
}

const qualifierOf = (name: string): string => name.slice(0, -lastSegmentOf(name).length);

/** `O.filter` beside an `O.map`, however the code there came by its `O`. */
function besideOperation(
  file: LintedFile,
  target: Target,
  names: readonly string[],
): string | undefined {
  const { callee, style = "", name = "" } = target;
  if (callee?.type !== "MemberExpression" || ["method", "property", "tag"].includes(style))
    return undefined;
  const word = lastSegmentOf(names.find((it) => qualifierOf(it) === qualifierOf(name)) ?? "");
  return word && mayHave(file, callee.object, word)
    ? `${textOf(file, callee.object)}.${word}`
    : undefined;
}

/** `import type { Option }` has the name already, and only needs to lose its `type`. */
function throughTypeImport(
  file: LintedFile,
  target: Target,
  names: readonly string[],
): Written | undefined {
  if (target.introduces?.import === "none") return undefined;
  for (const local of localsAt(file, target, true)) {
    const { parent: specifier } = local.id;
    if (!local.isType || specifier.parent?.type !== "ImportDeclaration") continue;
    const text = names.map((name) => throughImport(file, target, name, local)).find(Boolean);
    const {
      module,
      path: [exported = "*"],
    } = local.exported;
    if (text)
      return {
        text,
        imports: [{ module, exported, local: local.id.name, style: "esm", specifier }],
      };
  }
  return undefined;
}

/** Refers to the first of the qualified names that is in reach. Refuses if none is. */
export function referenceTo(
  file: LintedFile,
  target: Target,
  names: readonly string[],
  isType = false,
): Written {
  const locals = localsAt(file, target, isType);
  const text =
    (isType ? undefined : besideOperation(file, target, names)) ??
    names
      .flatMap((name) => locals.map((local) => throughImport(file, target, name, local)))
      .find((it) => it !== undefined);
  if (text !== undefined) return { text, imports: [] };
  const promoted =
    target.introduces && !isType ? throughTypeImport(file, target, names) : undefined;
  if (promoted) return promoted;
  for (const name of names) {
    const wanted = besideNamedImports(file, target, name) ?? wantedFor(target, name);
    if (!wanted) continue;
    // The file has this import, and its declarations lack the name.
    const isLacking = locals.some(
      ({ id, exported }) => wanted.names.includes(id.name) && isImportOf(file, exported, wanted),
    );
    if (isLacking) continue;
    const { text: local, imports } = newImport(file, target, wanted, isType);
    return { text: through(local, wanted.binds, name) ?? refuse("library"), imports };
  }
  return refuse("library");
}

/** The library's `pipe` function. Undefined where its Options' own `pipe` method will do. */
export function pipeAt(file: LintedFile, target: Target): Written | undefined {
  const { pipes, hasPipeMethod } = target.library;
  const local = localsAt(file, target).find(({ exported: { module, path } }) =>
    pipes?.includes(`${module}#${path.join(".")}`),
  );
  if (local) return { text: local.id.name, imports: [] };
  if (hasPipeMethod) return undefined;
  return newImport(file, target, pipeImportFor(target.library) ?? refuse("library"));
}
