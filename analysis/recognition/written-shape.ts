import type { TSESTree } from "@typescript-eslint/utils";
import { lastSegmentOf, valueIndexIn } from "../libraries/library.js";
import { type Variable, variableOf } from "../syntax/bindings.js";
import { staticNameOf } from "../syntax/expressions.js";
import { parametersOf } from "../syntax/functions.js";
import { isErrorName } from "../types/value-kinds.js";
import { classShapeOf } from "./class-shape.js";
import { libraryNamesAt } from "./imported-names.js";
import type { LintedFile } from "./linted-file.js";
import {
  ABSENT,
  COLLECTION_KINDS,
  instanceOf,
  promiseOf,
  type Shape,
  shape,
  undecidedOf,
  unionOf,
  UNKNOWN,
  VOID,
  withAbsence,
} from "./shape.js";

/** The type arguments in force, and how many aliases led here: an alias may refer to itself. */
interface Context {
  readonly bound: ReadonlyMap<Variable | undefined, () => Shape>;
  readonly depth: number;
}

const TOP: Context = { bound: new Map(), depth: 0 };
const DEEPEST_ALIAS = 12;

/** A declared name with its type, or a function with its parameters and return type. */
interface Annotated {
  readonly typeAnnotation?: TSESTree.TSTypeAnnotation | undefined;
  readonly optional?: boolean | undefined;
  readonly definite?: boolean | undefined;
}
interface Callable {
  readonly params: readonly TSESTree.Parameter[];
  readonly returnType?: TSESTree.TSTypeAnnotation | undefined;
}

/** The shape of `Name<Arguments>`, if the name is one of a library's types. */
function libraryShapeOf(
  file: LintedFile,
  name: TSESTree.Node,
  argument: Arguments,
): Shape | undefined {
  for (const found of libraryNamesAt(file, name)) {
    const { library } = found;
    const word = lastSegmentOf(found.name);
    if (!library.types.includes(word)) continue;
    const variants = ["present", "empty"] as const;
    const narrowedTo = variants.find((it) => library[`${it}Types`]?.includes(word));
    return { ...instanceOf(library, argument(valueIndexIn(library, word))), narrowedTo };
  }
  return undefined;
}

/** The shape that a type annotation spells out, without the checker. */
export function writtenShapeOf(
  file: LintedFile,
  node: TSESTree.Node | undefined,
  context: Context = TOP,
): Shape {
  const of = (part: TSESTree.Node | undefined): Shape => writtenShapeOf(file, part, context);
  switch (node?.type) {
    case "TSTypeAnnotation":
      return of(node.typeAnnotation);
    case "TSOptionalType":
      return withAbsence(of(node.typeAnnotation), "maybe");
    case "TSNamedTupleMember":
      return node.optional ? withAbsence(of(node.elementType), "maybe") : of(node.elementType);
    case "TSNullKeyword":
    case "TSUndefinedKeyword":
      return ABSENT;
    case "TSVoidKeyword":
      return VOID;
    case "TSBigIntKeyword":
    case "TSBooleanKeyword":
    case "TSNumberKeyword":
    case "TSStringKeyword":
      return shape({ isDeclaredPresent: true });
    case "TSUnionType":
      return unionOf(node.types.map(of));
    case "TSIntersectionType":
      return firstToKnow(node.types.map(of));
    case "TSTypeOperator":
      return node.operator === "readonly" ? of(node.typeAnnotation) : UNKNOWN;
    case "TSArrayType":
      return shape({ collection: "array", content: () => of(node.elementType) });
    case "TSTupleType":
      return shape({ property: (index) => of(node.elementTypes[Number(index)]) });
    case "TSTypeLiteral":
      return membersShape(file, node.members, context);
    case "TSFunctionType":
      return signatureShape(file, node, context);
    case "TSImportType":
      return namedShape(file, node, node.typeArguments ?? undefined, context);
    case "TSTypeReference": {
      const named = namedShape(file, node.typeName, node.typeArguments, context);
      const isError = node.typeName.type === "Identifier" && isErrorName(node.typeName.name);
      return isError ? { ...named, valueKind: () => "error" } : named;
    }
    default:
      return UNKNOWN;
  }
}

export function annotatedShapeOf(file: LintedFile, node: Annotated, context = TOP): Shape {
  const declared = writtenShapeOf(file, node.typeAnnotation, context);
  if (node.definite) return withAbsence(declared, "unknown");
  return node.optional ? withAbsence(declared, "maybe") : declared;
}

export function signatureShape(file: LintedFile, node: Callable, context = TOP): Shape {
  return shape({
    valueKind: () => "task",
    returned: () => writtenShapeOf(file, node.returnType, context),
    parameter(index) {
      const parameter = parametersOf(node)[index];
      if (!parameter || parameter.type === "RestElement") return UNKNOWN;
      const own = parameter.type === "TSParameterProperty" ? parameter.parameter : parameter;
      if (own.type !== "AssignmentPattern") return annotatedShapeOf(file, own, context);
      return withAbsence(annotatedShapeOf(file, own.left, context), "maybe");
    },
  });
}

/** A function with several signatures gives what any of them does. */
export function overloadedShape(file: LintedFile, signatures: readonly Callable[]): Shape {
  const results = (): Shape[] => signatures.map((it) => writtenShapeOf(file, it.returnType));
  return shape({ returned: () => undecidedOf(results()) });
}

/** An object that has the members of all the given ones. */
function firstToKnow(parts: readonly Shape[]): Shape {
  return shape({
    property: (name) =>
      parts.map((it) => it.property(name)).find((it) => it !== UNKNOWN) ?? UNKNOWN,
    isReadonly: (name) => parts.some((part) => part.isReadonly(name)),
  });
}

function membersShape(
  file: LintedFile,
  members: readonly TSESTree.TypeElement[],
  context: Context,
): Shape {
  const named = (name: string): TSESTree.TypeElement[] =>
    members.filter((member) => "key" in member && staticNameOf(member) === name);
  const content = (): Shape => {
    const index = members.find((member) => member.type === "TSIndexSignature");
    return index ? annotatedShapeOf(file, index, context) : UNKNOWN;
  };
  return shape({
    content,
    isReadonly: (name) =>
      named(name).some((it) => it.type === "TSPropertySignature" && it.readonly),
    property(name) {
      const [member, ...overloads] = named(name);
      if (member?.type === "TSPropertySignature") return annotatedShapeOf(file, member, context);
      if (member?.type !== "TSMethodSignature" || overloads.length > 0) return UNKNOWN;
      const method = signatureShape(file, member, context);
      return member.kind === "get" ? method.returned() : method;
    },
  });
}

/** The shape of `Name<Arguments>`, as a type or after `new`. */
export function namedShape(
  file: LintedFile,
  name: TSESTree.Node,
  typeArguments: TSESTree.TSTypeParameterInstantiation | undefined,
  context: Context = TOP,
): Shape {
  const argument = (index: number) => (): Shape =>
    writtenShapeOf(file, typeArguments?.params[index], context);
  const libraryType = libraryShapeOf(file, name, argument);
  if (libraryType) return libraryType;
  if (name.type !== "Identifier") return UNKNOWN;
  const variable = variableOf(file, name);
  if (!variable) return builtInShape(name.name, argument);
  const bound = context.bound.get(variable);
  if (bound) return bound();
  if (context.depth >= DEEPEST_ALIAS) return UNKNOWN;
  const declared = variable.defs.map(({ node }) => declaredShape(file, node, argument, context));
  return declared.length === 1 ? (declared[0] ?? UNKNOWN) : firstToKnow(declared);
}

type Arguments = (index: number) => () => Shape;

function builtInShape(name: string, argument: Arguments): Shape {
  const collection = COLLECTION_KINDS.get(name);
  if (collection === "map") return shape({ collection, key: argument(0), content: argument(1) });
  if (collection) return shape({ collection, content: argument(0) });
  switch (name) {
    case "Promise":
    case "PromiseLike":
      return promiseOf(argument(0));
    case "Iterable":
      return shape({ content: argument(0) });
    case "Record":
      return shape({ content: argument(1), property: () => withAbsence(argument(1)(), "unknown") });
    case "Partial":
    case "Required":
      return shape({
        property: (key) =>
          withAbsence(argument(0)().property(key), name === "Partial" ? "maybe" : "unknown"),
      });
    case "NonNullable":
      return withAbsence(argument(0)(), "unknown");
    case "Readonly":
      return { ...argument(0)(), isReadonly: () => true };
    default:
      return UNKNOWN;
  }
}

function declaredShape(
  file: LintedFile,
  node: TSESTree.Node,
  argument: Arguments,
  outer: Context,
): Shape {
  if (node.type === "ClassDeclaration") return classShapeOf(file, node, "instance");
  if (node.type === "TSTypeParameter") {
    return writtenShapeOf(file, node.constraint, { ...outer, depth: outer.depth + 1 });
  }
  if (node.type !== "TSTypeAliasDeclaration" && node.type !== "TSInterfaceDeclaration") {
    return UNKNOWN;
  }
  const parameters = node.typeParameters?.params ?? [];
  const context: Context = {
    bound: new Map(parameters.map(({ name }, index) => [variableOf(file, name), argument(index)])),
    depth: outer.depth + 1,
  };
  if (node.type === "TSTypeAliasDeclaration") {
    return writtenShapeOf(file, node.typeAnnotation, context);
  }
  const own = membersShape(file, node.body.body, context);
  const bases = node.extends.map((it) =>
    namedShape(file, it.expression, it.typeArguments, context),
  );
  if (bases.length === 0) return own;
  const whole = firstToKnow([own, ...bases]);
  const option = bases.find(({ library }) => library);
  return option ? { ...option, property: whole.property, isReadonly: whole.isReadonly } : whole;
}
