import type { TSESTree } from "@typescript-eslint/utils";
import type * as ts from "typescript";
import { memoizeRecursive } from "../memoize.js";
import {
  annotationOf,
  constantInitializerOf,
  functionInView,
  variableOf,
} from "../syntax/bindings.js";
import { memoizeByName } from "../syntax/by-name.js";
import { type FunctionNode, isFunction, returnedBy } from "../syntax/functions.js";
import { resultsOf, type Rough, unlessOpen } from "../types/rough.js";
import { collectionOf } from "./checked-shape.js";
import { isLibraryType } from "./library-types.js";
import type { LintedFile } from "./linted-file.js";
import { pipeInputOf } from "./pipes.js";
import { roughTypesOf } from "./rough-types.js";
import { shapeOf } from "./shapes.js";

// Asking the checker for an exact type is slow. These tests rule most values out as Options from
// their syntax and their declarations alone: false is certain, and true means only "ask".

const PLAIN_VALUES = new Set([
  "ArrayExpression",
  "ArrowFunctionExpression",
  "BinaryExpression",
  "FunctionExpression",
  "Literal",
  "ObjectExpression",
  "TemplateLiteral",
  "UnaryExpression",
]);

const PLAIN_TYPES = /^TS(\w+Keyword|ArrayType|FunctionType|LiteralType|TupleType)$/;

/** Whether an expression's syntax alone shows that it is no Option. */
export function isPlainValue({ type }: TSESTree.Node): boolean {
  return PLAIN_VALUES.has(type);
}

function hasOptionIn(file: LintedFile, rough: Rough): boolean {
  return rough?.some((type) => isLibraryType(file, type)) ?? true;
}

/** The function that a call runs, if the file shows it and its return type is inferred from its body. */
function inferredCalleeOf(
  file: LintedFile,
  call: TSESTree.CallExpression,
): FunctionNode | undefined {
  const { callee } = call;
  const isOverloaded = variableOf(file, callee)?.defs.length !== 1;
  if (isOverloaded || annotationOf(file, callee) || pipeInputOf(file, call)) return undefined;
  const fn = constantInitializerOf(file, callee) ?? functionInView(file, callee);
  return fn && isFunction(fn) && !fn.returnType && !fn.async && !fn.generator ? fn : undefined;
}

/** The expressions that give an expression its type, where the file shows them. */
function sourcesOf(
  file: LintedFile,
  node: TSESTree.Node,
): readonly (TSESTree.Node | null)[] | undefined {
  switch (node.type) {
    case "ConditionalExpression":
      return [node.consequent, node.alternate];
    case "LogicalExpression":
      return [node.right, node.left];
    case "Identifier": {
      const value = annotationOf(file, node) ? undefined : constantInitializerOf(file, node);
      return value && [value];
    }
    case "CallExpression": {
      const fn = inferredCalleeOf(file, node);
      return fn && returnedBy(fn);
    }
    case "TSAsExpression":
      return PLAIN_TYPES.test(node.typeAnnotation.type) ? [] : undefined;
    default:
      return undefined;
  }
}

type OptionTest = (file: LintedFile, node: TSESTree.Node) => boolean;

function optionTest(orPromise: boolean): OptionTest {
  const look = memoizeRecursive(true, (file: LintedFile, node: TSESTree.Node): boolean => {
    if (node.type === "AwaitExpression") return mayResolveToOption(file, node.argument);
    const sources = sourcesOf(file, node);
    if (sources) return sources.some((it) => it && may(file, it));
    const rough = pipeInputOf(file, node) ? undefined : roughTypesOf(file, node);
    const mayBePromise = orPromise && rough?.some((it) => it.getProperty("then"));
    return mayBePromise || hasOptionIn(file, rough);
  });
  const may: OptionTest = (file, node) => !isPlainValue(node) && (!file.types || look(file, node));
  return may;
}

/** False if an expression is plainly no Option. */
export const mayBeOption = optionTest(false);

/** False if an expression is plainly no Option, and no promise of one. */
const mayResolveToOption = optionTest(true);

/** False if a function that is passed by name plainly returns no Option. */
export function mayGiveOption(file: LintedFile, fn: TSESTree.Node): boolean {
  const { types } = file;
  return (
    !types || hasOptionIn(file, unlessOpen(types, resultsOf(types, roughTypesOf(file, fn), "Call")))
  );
}

/** The functions among a call's arguments, and in the objects among them. */
function callbacksOf({ arguments: args }: TSESTree.CallExpression): FunctionNode[] {
  const values = args.flatMap((it): TSESTree.Node[] =>
    it.type === "ObjectExpression"
      ? it.properties.map((property) => ("value" in property ? property.value : property))
      : [it],
  );
  return values.filter(isFunction);
}

/**
 * False if a function plainly returns no Option. A generic call such as `retry(() => 1)` is slow to
 * resolve, so it is taken to return an Option only if one of its callbacks may.
 */
export function mayReturnOption(file: LintedFile, fn: FunctionNode): boolean {
  return returnedBy(fn).some((result) => {
    if (!result || !mayResolveToOption(file, result)) return false;
    const isGeneric = file.types && result.type === "CallExpression" && !roughTypesOf(file, result);
    const callbacks = isGeneric ? callbacksOf(result) : [];
    return callbacks.length === 0 || callbacks.some((it) => mayReturnOption(file, it));
  });
}

/** False if an expression is plainly no array, Map or Set, or one that is not searched by Options. */
export function mayBeKeyedByOption(file: LintedFile, node: TSESTree.Node): boolean {
  const { types } = file;
  if (!types) return true;
  if (roughTypesOf(file, node)?.some((it) => collectionOf(types, it)) === false) return false;
  return hasOptionIn(file, unlessOpen(types, [shapeOf(file, node).key().type]));
}

function typeParameterNamedBy(
  file: LintedFile,
  node: TSESTree.TypeNode,
): TSESTree.TSTypeParameter | undefined {
  const declared =
    node.type === "TSTypeReference" ? variableOf(file, node.typeName)?.defs[0]?.node : undefined;
  return declared?.type === "TSTypeParameter" ? declared : undefined;
}

/** A type parameter without `extends` is no Option and no collection. */
export function isUnconstrained(file: LintedFile, node: TSESTree.TypeNode): boolean {
  const parameter = typeParameterNamedBy(file, node);
  return parameter !== undefined && !parameter.constraint;
}

const genericTypeNamed = memoizeByName(({ types }: LintedFile, node): ts.Type | undefined => {
  const name = types?.nodeOf(node);
  const symbol = name && types?.checker.getSymbolAtLocation(name);
  return symbol && types?.checker.getDeclaredTypeOfSymbol(symbol);
});

/** The type that a reference names, without its type arguments. */
function genericTypeOf(file: LintedFile, node: TSESTree.TypeNode): ts.Type | undefined {
  return node.type === "TSTypeReference" ? genericTypeNamed(file, node.typeName) : undefined;
}

/** Whether a written type is computed from its arguments, as `ReturnType<F>` is. */
export function isComputedType(file: LintedFile, node: TSESTree.TypeNode): boolean {
  const { types } = file;
  return Boolean(
    types && (genericTypeOf(file, node)?.flags ?? 0) & types.ts.TypeFlags.Instantiable,
  );
}

/** False if a written type is plainly no Option. */
export const mayNameOption: (file: LintedFile, node: TSESTree.TypeNode) => boolean =
  memoizeRecursive(true, (file: LintedFile, node: TSESTree.TypeNode): boolean => {
    const may = (part: TSESTree.TypeNode | undefined): boolean =>
      part !== undefined && mayNameOption(file, part);
    if (PLAIN_TYPES.test(node.type) || node.type === "TSTypeOperator") return false;
    const parameter = typeParameterNamedBy(file, node);
    if (parameter) return may(parameter.constraint);
    return !file.types || hasOptionIn(file, unlessOpen(file.types, [genericTypeOf(file, node)]));
  });
