import type { TSESTree } from "@typescript-eslint/utils";
import { lastSegmentOf, type Library, nameOf } from "../../analysis/libraries/library.js";
import type { Role } from "../../analysis/libraries/roles.js";
import { libraryNamesOf } from "../../analysis/recognition/imported-names.js";
import type { LintedFile } from "../../analysis/recognition/linted-file.js";
import type { Operation } from "../../analysis/recognition/operations.js";
import { UNKNOWN } from "../../analysis/recognition/shape.js";
import { shapeOf } from "../../analysis/recognition/shapes.js";
import { type TextEdit, textOf } from "../../analysis/source.js";
import { type Variable, variableNamed } from "../../analysis/syntax/bindings.js";
import { exportOf } from "../../analysis/syntax/imports.js";

/** New code, with the edits to the imports that it needs. */
export interface Written {
  readonly text: string;
  readonly imports: readonly TextEdit[];
}

/** Where new code is to stand. An operation there shows how the library is referred to. */
export type Site = Pick<Operation, "library" | "node"> & Partial<Operation>;

/** The library's name for the first of the roles that it has, as a message shows it. */
export function wordFor(library: Library, ...roles: readonly Role[]): string | undefined {
  return roles.map((role) => nameOf(library, role)).find((name) => name !== undefined);
}

/** "`a`, `b` or `c`", of the roles that the library has. Each group counts for its first. */
export function wordsFor(library: Library, ...groups: readonly (readonly Role[])[]): string {
  const words = groups
    .flatMap((roles) => wordFor(library, ...roles) ?? [])
    .map((it) => `\`${it}\``);
  return [words.slice(0, -1).join(", "), ...words.slice(-1)].filter(Boolean).join(" or ");
}

/** A team's own type may lack a member of the library that it resembles. */
export function mayHave(
  file: LintedFile,
  library: Library,
  holder: TSESTree.Node,
  name: string,
): boolean {
  const { type, property } = shapeOf(file, holder);
  return !library.isOwn || !type || property(name) !== UNKNOWN;
}

const qualifierOf = (name: string): string => name.slice(0, -lastSegmentOf(name).length);

function isValueImport({ defs }: Variable): boolean {
  return defs.some(({ node, parent }) =>
    [node, parent].every((it) => !(it && "importKind" in it && it.importKind === "type")),
  );
}

/** The top-level names that stand for something imported, and are not shadowed at `at`. */
function importedNamesAt(file: LintedFile, at: TSESTree.Node): TSESTree.Identifier[] {
  return file.scopeManager.scopes
    .filter(({ block }) => block === file.ast)
    .flatMap(({ variables }) => variables)
    .filter(
      (it) => it.defs.length > 0 && isValueImport(it) && variableNamed(file, it.name, at) === it,
    )
    .flatMap(({ identifiers }) => identifiers.slice(0, 1));
}

function throughImport(
  file: LintedFile,
  library: Library,
  name: string,
  local: TSESTree.Identifier,
): string | undefined {
  const bound = libraryNamesOf(file, exportOf(file, local)).find(
    (it) => it.library === library,
  )?.name;
  if (bound === undefined) return undefined;
  if (bound === name) return local.name;
  const prefix = bound && `${bound}.`;
  const rest = name.startsWith(prefix) ? name.slice(prefix.length) : undefined;
  return rest && mayHave(file, library, local, rest.replace(/\..*/, ""))
    ? `${local.name}.${rest}`
    : undefined;
}

/** Adds a name to an `import { ... }` of the library's top level. */
function withNewImport(
  file: LintedFile,
  library: Library,
  name: string,
  at: TSESTree.Node,
): Written | undefined {
  const [first = ""] = name.split(".");
  const globals = file.scopeManager.globalScope;
  const isGlobalInUse =
    globals?.set.get(first)?.references.length ||
    globals?.through.some(({ identifier }) => identifier.name === first);
  if (library.isOwn || isGlobalInUse || variableNamed(file, first, at)) return undefined;
  for (const statement of file.ast.body) {
    if (statement.type !== "ImportDeclaration" || statement.importKind === "type") continue;
    const last = statement.specifiers.at(-1);
    const names = libraryNamesOf(file, { module: statement.source.value, path: [first] });
    if (
      last?.type === "ImportSpecifier" &&
      names.some((it) => it.library === library && it.name === first)
    ) {
      return {
        text: name,
        imports: [{ range: [last.range[1], last.range[1]], text: `, ${first}` }],
      };
    }
  }
  return undefined;
}

/** Where the empty Option is a constant, its other names (`Maybe.empty`) are functions. */
function spellingsOf({ functions, emptyValue }: Library, role: Role): readonly string[] {
  const names = functions[role] ?? [];
  if (role !== "empty" || emptyValue !== "constant") return names;
  return names.filter((name) => lastSegmentOf(name) === lastSegmentOf(names[0] ?? ""));
}

/** How the code at `near` can refer to one of the library's functions or constants. */
export function referenceTo(file: LintedFile, near: Site, role: Role): Written | undefined {
  const { library, callee, style } = near;
  const names = spellingsOf(library, role);
  if (callee?.type === "MemberExpression" && !["method", "property", "tag"].includes(style ?? "")) {
    const sibling = names.find((name) => qualifierOf(name) === qualifierOf(near.name ?? ""));
    const word = sibling && lastSegmentOf(sibling);
    if (word && mayHave(file, library, callee.object, word)) {
      return { text: `${textOf(file, callee.object)}.${word}`, imports: [] };
    }
  }
  const locals = importedNamesAt(file, near.node);
  const text = names
    .flatMap((name) => locals.map((local) => throughImport(file, library, name, local)))
    .find((it) => it !== undefined);
  if (text !== undefined) return { text, imports: [] };
  return names[0] === undefined ? undefined : withNewImport(file, library, names[0], near.node);
}

/** The local name of the library's `pipe`. */
export function pipeAt(file: LintedFile, { library, node }: Site): string | undefined {
  return importedNamesAt(file, node).find((local) => {
    const exported = exportOf(file, local);
    return exported && library.pipes?.includes(`${exported.module}#${exported.path.join(".")}`);
  })?.name;
}
