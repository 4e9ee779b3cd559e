import type * as ts from "typescript";
import { type Library, valueIndexIn } from "../libraries/library.js";
import { UNWRAPPING } from "../libraries/roles.js";
import { memoizeInFile } from "../memoize.js";
import type { Types } from "../source.js";
import { isAbsentType, unionMembersOf } from "../types/absence.js";
import { hasObjectFlag, typeArgumentsOf } from "../types/rough.js";
import { isInLibraryFile, type LibraryType, libraryTypeOf } from "./declarations.js";
import type { LintedFile } from "./linted-file.js";

// Which of the checker's types are a library's: its own, and those that are derived from them.

/** One of the library's declarations. A derived type does not show its type arguments. */
export interface Match extends LibraryType {
  readonly typeArguments: readonly ts.Type[];
}

/** The class or namespace itself, which shares its symbol with its instances. */
function isStaticSide({ ts }: Types, type: ts.Type): boolean {
  const { Class, Function, ValueModule } = ts.SymbolFlags;
  const isAnonymous = hasObjectFlag(type, ts.ObjectFlags.Anonymous);
  return isAnonymous && Boolean(type.symbol?.flags & (Class | Function | ValueModule));
}

/** The library types that an interface or a class extends, directly or through others. */
const libraryBasesOf = memoizeInFile((file: LintedFile, symbol: ts.Symbol): LibraryType[] => {
  const { types } = file;
  const hasBases = (it: ts.Declaration): boolean =>
    Boolean((it as ts.ClassDeclaration).heritageClauses);
  if (!types || !symbol.declarations?.some(hasBases)) return [];
  const family = new Set([symbol]);
  for (const member of family) {
    const type = types.checker.getDeclaredTypeOfSymbol(member);
    const bases = type.isClassOrInterface() ? types.checker.getBaseTypes(type) : [];
    for (const base of bases) if (base.symbol) family.add(base.symbol);
  }
  return [...family].flatMap((it) => libraryTypeOf(file, it) ?? []);
});

/** Whether a mapped type keeps what makes the original an Option. `Pick` and `Partial` do not. */
function keepsMembers(types: Types, mapped: ts.Type, original: ts.Type, library: Library): boolean {
  const { ts, checker } = types;
  const methods = Object.values(library.methods ?? {}).flat();
  const properties = Object.values(library.properties ?? {}).flat();
  const isKept = (name: string): boolean => {
    const kept = mapped.getProperty(name);
    if (!kept || kept.flags & ts.SymbolFlags.Optional) return false;
    const type = checker.getTypeOfSymbol(kept);
    if (name === library.tag?.property) return type.isStringLiteral() || type.isUnion();
    return !methods.includes(name) || type.getCallSignatures().length > 0;
  };
  return [...methods, ...properties, ...(library.tag ? [library.tag.property] : [])]
    .filter((name) => original.getProperty(name))
    .every(isKept);
}

/**
 * The library types that a mapped type copies, as Vue's `ref` and immer's `Draft` do.
 * Each of its properties still leads to the declaration that it was copied from.
 */
const libraryTypesCopiedBy = memoizeInFile((file: LintedFile, mapped: ts.Type): LibraryType[] => {
  const { types } = file;
  if (!types) return [];
  const owners = new Set(mapped.getProperties().map((it) => it.declarations?.[0]?.parent));
  return [...owners].flatMap((owner) => {
    if (!owner || !isInLibraryFile(file.table, owner)) return [];
    const original = types.checker.getTypeAtLocation(owner);
    const found = original.symbol && libraryTypeOf(file, original.symbol);
    return found && keepsMembers(types, mapped, original, found.library) ? found : [];
  });
});

function matchesOfObject(file: LintedFile, types: Types, type: ts.Type): Match[] {
  const own = type.symbol && libraryTypeOf(file, type.symbol);
  if (own) return [{ ...own, typeArguments: typeArgumentsOf(types, type) }];
  const origins = hasObjectFlag(type, types.ts.ObjectFlags.Mapped)
    ? libraryTypesCopiedBy(file, type)
    : type.symbol && libraryBasesOf(file, type.symbol);
  return origins?.map((origin) => ({ ...origin, typeArguments: [] })) ?? [];
}

/** The library's declarations that a type, which is no union, is an instance of. */
export function matchesOf(file: LintedFile, types: Types, type: ts.Type): Match[] {
  const { aliasSymbol, aliasTypeArguments = [] } = type;
  const [wrapped] = aliasTypeArguments;
  if (aliasSymbol?.name === "Readonly" && wrapped) return matchesOf(file, types, wrapped);
  const isObject = type.flags & types.ts.TypeFlags.Object && !isStaticSide(types, type);
  if (!isObject && !type.isIntersection()) return [];
  const matches = type.isIntersection()
    ? type.types.flatMap((part) => matchesOf(file, types, part))
    : matchesOfObject(file, types, type);
  const alias = aliasSymbol && libraryTypeOf(file, aliasSymbol);
  return alias ? [...matches, { ...alias, typeArguments: aliasTypeArguments }] : matches;
}

export function isLibraryType(file: LintedFile, type: ts.Type): boolean {
  return file.types !== undefined && matchesOf(file, file.types, type).length > 0;
}

/** The type of what `get()` or `.value` gives. */
function unwrappedTypeOf({ checker }: Types, type: ts.Type, library: Library): ts.Type | undefined {
  for (const role of UNWRAPPING) {
    const method = library.methods?.[role]?.[0];
    const member = type.getProperty(method ?? library.properties?.[role]?.[0] ?? "");
    const memberType = member && checker.getTypeOfSymbol(member);
    if (memberType) return method ? memberType.getCallSignatures()[0]?.getReturnType() : memberType;
  }
  return undefined;
}

/** The `T` of a type that is an `Option<T>`. */
export function valueTypeOf(
  types: Types,
  type: ts.Type,
  matches: readonly Match[] = [],
): ts.Type | undefined {
  const [first] = matches;
  const [written] = matches.flatMap(
    ({ library, name, typeArguments }) => typeArguments[valueIndexIn(library, name)] ?? [],
  );
  return written ?? (first && unwrappedTypeOf(types, type, first.library));
}

/** Whether the type of a Result leaves no room for an error, as `Result<string, never>` does. */
export function cannotFail(file: LintedFile, type: ts.Type): boolean {
  const { types } = file;
  if (!types) return false;
  return unionMembersOf(types, type).every((member) => {
    const matches = matchesOf(file, types, member);
    if (matches.some(({ library, name }) => library.presentTypes?.includes(name))) return true;
    const [own] = matches;
    if (!own) return isAbsentType(types, member);
    const { library, name, typeArguments } = own;
    const error = typeArguments[typeArguments.length === 1 ? 0 : 1 - valueIndexIn(library, name)];
    return Boolean(error && error.flags & types.ts.TypeFlags.Never);
  });
}
