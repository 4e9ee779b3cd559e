import { readFileSync } from "node:fs";
import type { TSESTree } from "@typescript-eslint/utils";
import { declaresTypeOf, librariesDeclaredIn } from "../libraries/declaring-files.js";
import type { Library } from "../libraries/library.js";
import { localModuleOf, packageBehind } from "../libraries/local-modules.js";
import { installedPackage } from "../libraries/packages.js";
import { type ReExports, reExportsIn } from "../libraries/re-exports.js";
import { PACKAGE_NAME } from "../libraries/rows/bundled.js";
import { fitsVersion } from "../libraries/table.js";
import { memoize, memoizeInFile } from "../memoize.js";
import { variableOf } from "../syntax/bindings.js";
import { staticNameOf } from "../syntax/expressions.js";
import { type Export, exportOf } from "../syntax/imports.js";
import type { LintedFile } from "./linted-file.js";

/** A name as the library table spells it, such as "Maybe.of"; "" for the library's top level. */
export interface LibraryName {
  readonly library: Library;
  readonly name: string;
}

type Table = readonly Library[];

/** What matters of another file in the project. */
interface Summary extends ReExports {
  readonly path: string;
  readonly stamp: string;
  /** The ejected copy or the team's own Option that it holds. */
  readonly libraries: readonly Library[];
}

/** A search through `export *` gives up after this many, so that a huge barrel stays cheap. */
const MOST_MODULES = 64;

const summariesFor = memoize<Table, Map<string, Summary>>(() => new Map());

function summarise(table: Table, path: string, stamp: string): Summary | undefined {
  let text: string;
  try {
    text = readFileSync(path, "utf8");
  } catch {
    return undefined;
  }
  const libraries = librariesDeclaredIn(table, path, text).filter((library) =>
    library.isOwn
      ? library.package === undefined || declaresTypeOf(library, text)
      : library.package === PACKAGE_NAME,
  );
  return { path, stamp, libraries, ...reExportsIn(path, text) };
}

const summariesImportedBy = memoizeInFile(({ table }: LintedFile, importer: string) => {
  const found = new Map<string, Summary | undefined>();
  const known = summariesFor(table);
  function find(specifier: string): Summary | undefined {
    const module = localModuleOf(specifier, importer);
    if (!module) return undefined;
    const { path, stamp } = module;
    const summary =
      known.get(path)?.stamp === stamp ? known.get(path) : summarise(table, path, stamp);
    if (summary) known.set(path, summary);
    return summary;
  }
  return (specifier: string): Summary | undefined => {
    if (!found.has(specifier)) found.set(specifier, find(specifier));
    return found.get(specifier);
  };
});

function isInstalled(library: Library, importer: string): boolean {
  if (library.since === undefined) return true;
  return fitsVersion(library, installedPackage(library.package ?? "", importer)?.version);
}

function nameIn(library: Library, { module, path }: Export): string | undefined {
  for (let length = path.length; length >= 0; length--) {
    const key = length === 0 ? module : `${module}#${path.slice(0, length).join(".")}`;
    if (!Object.hasOwn(library.modules, key)) continue;
    const rest = path.slice(length);
    // The default import of a CommonJS package is the package; that of an own file, the type.
    if (length === 0 && rest[0] === "default") rest[0] = library.isOwn ? library.types[0] : "";
    return [library.modules[key], ...rest].filter(Boolean).join(".");
  }
  return undefined;
}

function namesIn(libraries: Table, exported: Export): LibraryName[] {
  return libraries.flatMap((library) => {
    const name = nameIn(library, exported);
    return name === undefined ? [] : [{ library, name }];
  });
}

function follow(
  file: LintedFile,
  importer: string,
  exported: Export,
  visited: Set<string>,
): LibraryName[] {
  const { module, path } = exported;
  const known = namesIn(file.table, { module: packageBehind(module, importer), path });
  if (known.length > 0) return known.filter(({ library }) => isInstalled(library, importer));

  const local = visited.size < MOST_MODULES && summariesImportedBy(file, importer)(module);
  const step = local && `${local.path}#${path.join(".")}`;
  if (!step || visited.has(step)) return [];
  visited.add(step);
  const [first, ...rest] = path;
  const origin = first === undefined ? undefined : local.named.get(first);
  if (origin) {
    return follow(file, local.path, { ...origin, path: [...origin.path, ...rest] }, visited);
  }
  const own = local.libraries.map((library) => ({
    library,
    name: nameIn({ ...library, modules: { [module]: "" } }, exported) ?? "",
  }));
  // A namespace may hide any of the names that it passes on, so each is looked up by itself.
  if (own.length > 0 || first === undefined || first === "default" || local.named.has(first)) {
    return own;
  }
  return local.whole.flatMap((it) => follow(file, local.path, { module: it, path }, visited));
}

const namesByExport = memoize<LintedFile, Map<string, readonly LibraryName[]>>(() => new Map());

/** What an export is called in the rows that claim it, through path aliases and re-exports. */
export function libraryNamesOf(
  file: LintedFile,
  exported: Export | undefined,
): readonly LibraryName[] {
  if (!exported) return [];
  const key = `${exported.module}#${exported.path.join(".")}`;
  const known = namesByExport(file);
  const names = known.get(key) ?? follow(file, file.path, exported, new Set());
  known.set(key, names);
  return names;
}

/** The team's own types that the linted file itself declares. */
export const ownTypesDeclaredIn = memoize(({ table, path, text }: LintedFile): readonly Library[] =>
  librariesDeclaredIn(table, path, text).filter(({ isOwn }) => isOwn),
);

/** `Optional` or `Optional.of`, in the file that declares the class. */
function localNamesOf(file: LintedFile, node: TSESTree.Node): LibraryName[] {
  if (node.type === "MemberExpression") {
    return localNamesOf(file, node.object).map(({ library, name }) => ({
      library,
      name: `${name}.${staticNameOf(node)}`,
    }));
  }
  if (node.type !== "Identifier") return [];
  const libraries = ownTypesDeclaredIn(file).filter(({ types }) => types.includes(node.name));
  const isDeclaredHere = libraries.length > 0 && variableOf(file, node)?.scope.block === file.ast;
  return isDeclaredHere ? libraries.map((library) => ({ library, name: node.name })) : [];
}

/** What an expression or a type name is called in the rows that claim it. */
export function libraryNamesAt(file: LintedFile, node: TSESTree.Node): readonly LibraryName[] {
  const exported = exportOf(file, node);
  return exported ? libraryNamesOf(file, exported) : localNamesOf(file, node);
}
