import type { TSESTree } from "@typescript-eslint/utils";
import { declaresTypeOf, librariesDeclaredIn } from "../libraries/declaring-files.js";
import { type Form, FORMS, lastSegmentOf, type Library } from "../libraries/library.js";
import type { Role } from "../libraries/roles.js";
import { memoize } from "../memoize.js";
import type { Types } from "../source.js";
import { exportImportedBy, exportOf } from "../syntax/imports.js";
import { contains } from "../syntax/walk.js";
import { librariesInProgram } from "./declarations.js";
import { libraryNamesOf, ownTypesDeclaredIn } from "./imported-names.js";
import type { LintedFile } from "./linted-file.js";

const OPTION_WORD = /\b(option|optional|maybe)\b/i;

/** What the compiler could not resolve may still be recognised by its import. */
function importedLibraries(file: LintedFile, types: Types): Library[] {
  const isInProgram = (module: TSESTree.Node): boolean => {
    const tsNode = types.nodeOf(module);
    const declaration = tsNode && types.checker.getSymbolAtLocation(tsNode)?.valueDeclaration;
    return declaration !== undefined && types.ts.isSourceFile(declaration);
  };
  return file.ast.body
    .filter((statement) => statement.type === "ImportDeclaration")
    .flatMap(({ source, specifiers }) => (isInProgram(source) ? [] : specifiers))
    .flatMap((specifier) => libraryNamesOf(file, exportImportedBy(specifier)))
    .map(({ library }) => library);
}

/** Without types: the look-alike classes that the file declares, or imports by a telling name. */
function lookAlikesInView(file: LintedFile): Library[] {
  if (!OPTION_WORD.test(file.text)) return [];
  const imported = file.scopeManager.scopes
    .filter(({ block }) => block === file.ast)
    .flatMap(({ variables }) => variables)
    .flatMap(({ identifiers: [name] }) => (name && exportOf(file, name)) ?? [])
    .filter(({ module, path }) => OPTION_WORD.test([module, ...path].join()))
    .flatMap((exported) => libraryNamesOf(file, exported).map(({ library }) => library));
  return [...new Set([...ownTypesDeclaredIn(file), ...imported])].filter((it) => it.isUndeclared);
}

/** Whether a file is the source of a known library, which has to do what the rules forbid. */
export function implementsKnownLibrary({ table, path, text }: LintedFile): boolean {
  return librariesDeclaredIn(table, path, text).some(
    (library) => !library.isOwn && declaresTypeOf(library, text),
  );
}

/** The libraries that a file can meet. Where there is none, the rules have nothing to do. */
export const librariesInReach = memoize((file: LintedFile): readonly Library[] => {
  if (implementsKnownLibrary(file)) return [];
  if (!file.types) return [...file.table, ...lookAlikesInView(file)];
  const inProgram = librariesInProgram(file.table, file.types.program);
  const imported = importedLibraries(file, file.types);
  const known = file.table.filter((it) => inProgram.has(it) || imported.includes(it));
  return [...known, ...[...inProgram].filter(({ isUndeclared }) => isUndeclared)];
});

export interface Meaning {
  readonly library: Library;
  readonly form: Form;
  readonly role: Role;
  /** Qualified, for a function. */
  readonly name: string;
}

type Vocabulary = ReadonlyMap<string, readonly Meaning[]>;

function vocabularyOf(libraries: readonly Library[]): Vocabulary {
  const vocabulary = new Map<string, Meaning[]>();
  for (const library of libraries) {
    for (const form of FORMS) {
      for (const [role, names] of Object.entries(library[form] ?? {})) {
        for (const name of names) {
          const word = lastSegmentOf(name);
          const meaning = { library, form, role: role as Role, name };
          vocabulary.set(word, [...(vocabulary.get(word) ?? []), meaning]);
        }
      }
    }
  }
  return vocabulary;
}

const rowIds = new Map<Library, number>();
const vocabularies = new Map<string, Vocabulary>();

/** Files that reach the same rows share one vocabulary. */
const vocabularyIn = memoize((file: LintedFile): Vocabulary => {
  const libraries = librariesInReach(file);
  for (const library of libraries) if (!rowIds.has(library)) rowIds.set(library, rowIds.size);
  const key = libraries.map((library) => rowIds.get(library)).join();
  const vocabulary = vocabularies.get(key) ?? vocabularyOf(libraries);
  vocabularies.set(key, vocabulary);
  return vocabulary;
});

/** All that a word may mean in this file. This is the cheap test that spares the checker. */
export function meaningsOf(file: LintedFile, word: string | undefined): readonly Meaning[] {
  return (word !== undefined && vocabularyIn(file).get(word)) || [];
}

const ownImplementationIn = memoize((file: LintedFile): TSESTree.Node[] => {
  const { ast } = file;
  const declares = (statement: TSESTree.Node, names: readonly string[]): boolean => {
    const declared = ("declaration" in statement && statement.declaration) || statement;
    const parts = declared.type === "VariableDeclaration" ? declared.declarations : [declared];
    // `class Present<T> extends Optional<T>` is part of the implementation too.
    return parts
      .flatMap((it) => ["id" in it && it.id, "superClass" in it && it.superClass])
      .some((it) => it && it.type === "Identifier" && names.includes(it.name));
  };
  return ownTypesDeclaredIn(file)
    .filter(({ types }) => ast.body.some((statement) => declares(statement, types)))
    .flatMap(({ types, functions }) => {
      const names = [...types, ...Object.values(functions).flat()];
      return ast.body.filter((statement) => declares(statement, names));
    });
});

/** Whether a node is part of the declaration of a team's own Option, or of one of its functions. */
export function isInOwnImplementation(file: LintedFile, node: TSESTree.Node): boolean {
  return ownImplementationIn(file).some((declaration) => contains(declaration, node));
}
