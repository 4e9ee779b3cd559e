import type * as ts from "typescript";
import type { Library } from "../libraries/library.js";
import { memoizeInFile } from "../memoize.js";
import type { Types } from "../source.js";
import { absenceOfType, isAbsentType, unionMembersOf } from "../types/absence.js";
import { isReadonlyProperty } from "../types/readonly.js";
import { typeArgumentsOf } from "../types/rough.js";
import { valueKindOf } from "../types/value-kinds.js";
import { type Match, matchesOf, valueTypeOf } from "./library-types.js";
import type { LintedFile } from "./linted-file.js";
import {
  COLLECTION_KINDS,
  type CollectionKind,
  NO_CONTENT,
  type Shape,
  unionOf,
  UNKNOWN,
} from "./shape.js";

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

  const optionContent = (): Shape => {
    const contents = members.flatMap((member, at) =>
      variants[at] === "empty" ? [] : shapeOfType(file, valueTypeOf(types, member, matches[at])),
    );
    return contents.length === 0 ? NO_CONTENT : unionOf(contents);
  };

  return {
    library,
    collection,
    absence: absenceOfType(types, type),
    isDeclaredPresent: false,
    type,
    narrowedTo: allTheSame(variants),
    valueKind: () => valueKindOf(types, type),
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
