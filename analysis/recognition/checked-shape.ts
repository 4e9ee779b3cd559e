import type * as ts from "typescript";
import type { Library } from "../libraries/library.js";
import { memoizeInFile } from "../memoize.js";
import type { Types } from "../source.js";
import { absenceOfType, isAbsentType, unionMembersOf } from "../types/absence.js";
import { isReadonlyProperty } from "../types/readonly.js";
import { type LibraryType, libraryTypeOf } from "./declarations.js";
import type { LintedFile } from "./linted-file.js";
import {
  COLLECTION_KINDS,
  type CollectionKind,
  NO_CONTENT,
  type Shape,
  unionOf,
  UNKNOWN,
} from "./shape.js";

/** One of the library's declarations, with the type arguments that it was given. */
interface Match extends LibraryType {
  readonly typeArguments: readonly ts.Type[];
}

export function typeArgumentsOf({ ts, checker }: Types, type: ts.Type): readonly ts.Type[] {
  const isReference = (type as ts.ObjectType).objectFlags & ts.ObjectFlags.Reference;
  return isReference ? checker.getTypeArguments(type as ts.TypeReference) : [];
}

/** The class or namespace itself, which shares its symbol with its instances. */
function isStaticSide({ ts }: Types, type: ts.Type): boolean {
  const { Class, Function, ValueModule } = ts.SymbolFlags;
  const isAnonymous = (type as ts.ObjectType).objectFlags & ts.ObjectFlags.Anonymous;
  return Boolean(isAnonymous && type.symbol?.flags & (Class | Function | ValueModule));
}

function matchesOf(file: LintedFile, types: Types, type: ts.Type): Match[] {
  const { aliasSymbol, aliasTypeArguments = [] } = type;
  const [wrapped] = aliasTypeArguments;
  if (aliasSymbol?.name === "Readonly" && wrapped) return matchesOf(file, types, wrapped);
  const matches: Match[] = [];
  if (type.isIntersection()) {
    matches.push(...type.types.flatMap((part) => matchesOf(file, types, part)));
  } else if (!(type.flags & types.ts.TypeFlags.Object) || isStaticSide(types, type)) {
    return [];
  } else {
    const own = type.symbol && libraryTypeOf(file, type.symbol);
    if (own) matches.push({ ...own, typeArguments: typeArgumentsOf(types, type) });
  }
  const alias = aliasSymbol && libraryTypeOf(file, aliasSymbol);
  if (alias) matches.push({ ...alias, typeArguments: aliasTypeArguments });
  return matches;
}

export function isLibraryType(file: LintedFile, type: ts.Type): boolean {
  return file.types !== undefined && matchesOf(file, file.types, type).length > 0;
}

export function collectionOf(types: Types, type: ts.Type): CollectionKind | undefined {
  const kind = type.symbol && COLLECTION_KINDS.get(type.symbol.name);
  const isBuiltIn = (declaration: ts.Declaration): boolean =>
    types.program.isSourceFileDefaultLibrary(declaration.getSourceFile());
  return kind && type.symbol.declarations?.some(isBuiltIn) ? kind : undefined;
}

/** Which side of the library's union a type is, by its name or else by its tag. */
function variantOf(
  { checker }: Types,
  library: Library,
  type: ts.Type,
  matches: readonly Match[] = [],
): Shape["narrowedTo"] {
  const property = library.isOwn && library.tag && type.getProperty(library.tag.property);
  const tag = property && checker.getTypeOfSymbol(property);
  return (["present", "empty"] as const).find(
    (variant) =>
      matches.some(({ name }) => library[`${variant}Types`]?.includes(name)) ||
      (tag?.isStringLiteral() && tag.value === library.tag?.[variant]),
  );
}

function allTheSame<Value>(values: readonly Value[]): Value | undefined {
  return values.every((value) => value === values[0]) ? values[0] : undefined;
}

export const shapeOfType = memoizeInFile((file: LintedFile, type: ts.Type | undefined): Shape => {
  const { types } = file;
  if (!types || !type || type.flags & types.ts.TypeFlags.Any) return UNKNOWN;
  const { checker } = types;
  const members = unionMembersOf(types, type).filter((member) => !isAbsentType(types, member));
  const matches = members.map((member) => matchesOf(file, types, member));
  const library = allTheSame(matches.map(([first]) => first?.library));
  const collection = allTheSame(members.map((member) => collectionOf(types, member)));

  const overMembers = (ask: (member: ts.Type) => ts.Type | undefined): Shape =>
    unionOf(members.map((member) => shapeOfType(file, ask(member))));
  const overSignatures = (ask: (signature: ts.Signature) => ts.Type | undefined): Shape =>
    overMembers((member) => {
      const [signature, ...overloads] = member.getCallSignatures();
      return signature && overloads.length === 0 ? ask(signature) : undefined;
    });
  const variants = library
    ? members.map((it, at) => variantOf(types, library, it, matches[at]))
    : [];

  function optionContent(): Shape {
    const contents = matches
      .filter((_, index) => variants[index] !== "empty")
      .map((found) => found.find(({ typeArguments }) => typeArguments[0])?.typeArguments[0]);
    return contents.length === 0
      ? NO_CONTENT
      : unionOf(contents.map((it) => shapeOfType(file, it)));
  }

  return {
    library,
    collection,
    absence: absenceOfType(types, type),
    isDeclaredPresent: false,
    type,
    narrowedTo: allTheSame(variants),
    content() {
      if (library) return optionContent();
      if (!collection) return overMembers((member) => member.getNumberIndexType());
      return overMembers((member) => typeArgumentsOf(types, member)[collection === "map" ? 1 : 0]);
    },
    key: () => overMembers((member) => typeArgumentsOf(types, member)[0]),
    awaited: () => shapeOfType(file, checker.getAwaitedType(type)),
    property: (name) =>
      overMembers((member) => {
        const property = member.getProperty(name);
        return property && checker.getTypeOfSymbol(property);
      }),
    isReadonly: (name) =>
      members.length > 0 && members.every((member) => isReadonlyProperty(types, member, name)),
    returned: () => overSignatures((signature) => signature.getReturnType()),
    parameter: (index) =>
      overSignatures(({ parameters }) => {
        const parameter = parameters[index];
        return parameter && checker.getTypeOfSymbol(parameter);
      }),
  };
});
