import type * as ts from "typescript";
import { librariesDeclaredIn } from "../libraries/declaring-files.js";
import type { Library } from "../libraries/library.js";
import { memoize, memoizeInFile } from "../memoize.js";
import type { Types } from "../source.js";

type Table = readonly Library[];

const librariesByFile = memoize((table: Table) =>
  memoize((file: ts.SourceFile) => librariesDeclaredIn(table, file.fileName, file.text)),
);

const librariesByProgram = memoize((table: Table) =>
  memoize((program: ts.Program): ReadonlySet<Library> => {
    const files = program.getSourceFiles().filter((it) => !program.isSourceFileDefaultLibrary(it));
    return new Set(files.flatMap(librariesByFile(table)));
  }),
);

export function librariesInProgram(table: Table, program: ts.Program): ReadonlySet<Library> {
  return librariesByProgram(table)(program);
}

/** The libraries in whose files a declaration stands. */
function librariesOwning(table: Table, declaration: ts.Node): readonly Library[] {
  return librariesByFile(table)(declaration.getSourceFile());
}

export function isInLibraryFile(table: Table, declaration: ts.Node): boolean {
  return librariesOwning(table, declaration).length > 0;
}

/** The declaration's own name: a default export's symbol is called "default". */
function declaredNameOf({ ts }: Types, declaration: ts.Node): string | undefined {
  let named = declaration;
  // An object type in an alias goes by the alias.
  while (ts.isTypeNode(named) && named.parent) {
    if (!ts.isTypeLiteralNode(named) && named !== declaration && !isCombination(named)) break;
    named = named.parent;
  }
  const isType =
    ts.isClassLike(named) || ts.isInterfaceDeclaration(named) || ts.isTypeAliasDeclaration(named);
  return isType ? (named as ts.ClassDeclaration).name?.text : undefined;

  function isCombination(node: ts.Node): boolean {
    return (
      ts.isUnionTypeNode(node) ||
      ts.isIntersectionTypeNode(node) ||
      ts.isParenthesizedTypeNode(node)
    );
  }
}

/** For `type Maybe<T> = Just<T> | Nothing`, a team need name only `Maybe`. */
function isVariant({ ts }: Types, library: Library, name: string, file: ts.SourceFile): boolean {
  return file.statements.some(
    (alias) =>
      ts.isTypeAliasDeclaration(alias) &&
      library.types.includes(alias.name.text) &&
      ts.isUnionTypeNode(alias.type) &&
      alias.type.types.some((it) => ts.isTypeReferenceNode(it) && it.typeName.getText() === name),
  );
}

export interface LibraryType {
  readonly library: Library;
  readonly name: string;
}

/** The library type that a symbol is, by where it is declared and under which name. */
export const libraryTypeOf = memoizeInFile(
  (
    file: { table: Table; types: Types | undefined },
    symbol: ts.Symbol,
  ): LibraryType | undefined => {
    const { table, types } = file;
    for (const declaration of symbol.declarations ?? []) {
      const owners = librariesOwning(table, declaration);
      const name = types && owners.length > 0 ? declaredNameOf(types, declaration) : undefined;
      if (!types || name === undefined) continue;
      const library = owners.find(
        (it) =>
          it.types.includes(name) ||
          it.presentTypes?.includes(name) ||
          (it.isOwn && isVariant(types, it, name, declaration.getSourceFile())),
      );
      if (library) return { library, name };
    }
    return undefined;
  },
);

export interface Declared {
  /** Every name that the symbol has on its way from the declaration, through re-exports. */
  readonly names: readonly string[];
  readonly libraries: readonly Library[];
}

const LONGEST_ALIAS_CHAIN = 32;

/** The checker would type a namespace's member, and so its initialiser, only to name it. */
function symbolAt(types: Types, node: ts.Node): ts.Symbol | undefined {
  const { ts, checker } = types;
  if (ts.isPropertyAccessExpression(node) && ts.isIdentifier(node.expression)) {
    const owner = checker.getSymbolAtLocation(node.expression);
    const target = owner && owner.flags & ts.SymbolFlags.Alias && checker.getAliasedSymbol(owner);
    const isModule = target && target.valueDeclaration && ts.isSourceFile(target.valueDeclaration);
    const member = isModule && checker.tryGetMemberInModuleExports(node.name.text, target);
    if (member) return member;
  }
  return checker.getSymbolAtLocation(node);
}

/** Follows imports, re-exports and `const a = b.c` from a name to the library that declares it. */
export function traceName(types: Types, table: Table, node: ts.Node): Declared | undefined {
  const { ts, checker } = types;
  const names: string[] = [];
  let symbol = symbolAt(types, node);
  while (symbol && names.push(symbol.name) < LONGEST_ALIAS_CHAIN) {
    if (symbol.flags & ts.SymbolFlags.Alias) {
      symbol = checker.getImmediateAliasedSymbol(symbol);
      continue;
    }
    const declaration = symbol.valueDeclaration ?? symbol.declarations?.[0];
    if (!declaration) return undefined;
    const libraries = librariesOwning(table, declaration);
    const isConstant =
      ts.isVariableDeclaration(declaration) && declaration.parent.flags & ts.NodeFlags.Const;
    const value = isConstant ? declaration.initializer : undefined;
    const isAlias = value && (ts.isIdentifier(value) || ts.isPropertyAccessExpression(value));
    if (!isAlias || libraries.length > 0) return { names, libraries };
    symbol = symbolAt(types, value);
  }
  return undefined;
}
