import type { TSESTree } from "@typescript-eslint/utils";
import type * as ts from "typescript";
import { memoizeRecursive } from "../memoize.js";
import type { Types } from "../source.js";
import { annotationOf, constantInitializerOf, variableOf } from "../syntax/bindings.js";
import { staticNameOf } from "../syntax/expressions.js";
import { isFunction, parametersOf } from "../syntax/functions.js";
import { typeOf } from "../types/absence.js";
import {
  type Found,
  parameterOf,
  propertiesOf,
  resultsOf,
  type Rough,
  signaturesOf,
  typeArgumentsOf,
  typeParameterOf,
  unlessOpen,
  writtenTypeOf,
} from "../types/rough.js";
import { collectionOf } from "./checked-shape.js";
import type { LintedFile } from "./linted-file.js";
import { pipelineOf } from "./pipes.js";

// For an exact type the checker follows the flow of control and resolves calls, with the whole of
// their callbacks. That is most of the time of a typed run, and declarations often make it needless.

/** A type parameter as it is written at a call, or as the first argument that has it shows it. */
function inferredTypesOf(
  file: LintedFile,
  types: Types,
  call: TSESTree.CallExpression,
  parameter: ts.Type,
): Found {
  const signature = signaturesOf(types, roughTypesOf(file, call.callee)).find((it) =>
    it.typeParameters?.includes(parameter),
  );
  if (!signature || call.arguments.some(isSpread)) return [];
  const written = call.typeArguments?.params[signature.typeParameters?.indexOf(parameter) ?? -1];
  if (written) return [writtenTypeOf(types, written)];
  const kindOf = (type: ts.Type): unknown => collectionOf(types, type) ?? type.symbol;
  for (const [index, argument] of call.arguments.entries()) {
    const [asked] = parameterOf(types, signature, index);
    if (asked === parameter) return roughTypesOf(file, argument) ?? [];
    const at = asked?.symbol ? typeArgumentsOf(types, asked).indexOf(parameter) : -1;
    if (!asked || at < 0) continue;
    return (roughTypesOf(file, argument) ?? []).map((given) =>
      kindOf(given) === kindOf(asked) ? typeArgumentsOf(types, given)[at] : undefined,
    );
  }
  return [];
}

/** Types from the signatures of a call, with each that is a type parameter filled in. */
function instantiatedAt(
  file: LintedFile,
  types: Types,
  call: TSESTree.Node | undefined,
  found: Found,
): Rough {
  const filled = found.flatMap((type): Found => {
    const parameter = type && typeParameterOf(types, type);
    if (!parameter || call?.type !== "CallExpression") return [type];
    const inferred = unlessOpen(types, inferredTypesOf(file, types, call, parameter));
    return inferred?.length ? inferred : [type];
  });
  return unlessOpen(types, filled);
}

function isSpread({ type }: TSESTree.Node): boolean {
  return type === "SpreadElement";
}

/** What each overload asks of an argument. A written type argument stands in for its parameter. */
function argumentTypesOf(
  file: LintedFile,
  types: Types,
  call: TSESTree.CallExpression,
  index: number,
): Rough {
  if (call.arguments.some(isSpread)) return undefined;
  const signatures = signaturesOf(types, roughTypesOf(file, call.callee));
  const asked = signatures.flatMap((it) => parameterOf(types, it, index));
  return call.typeArguments ? instantiatedAt(file, types, call, asked) : unlessOpen(types, asked);
}

/** What a call asks of a callback, or of an object that holds one. */
function askedTypesOf(file: LintedFile, types: Types, node: TSESTree.Node): Rough {
  const { parent } = node;
  if (parent?.type === "Property" && parent.value === node) {
    return propertiesOf(types, askedTypesOf(file, types, parent.parent), staticNameOf(parent));
  }
  if (parent?.type !== "CallExpression" || parent.callee === node) return undefined;
  return argumentTypesOf(file, types, parent, parent.arguments.indexOf(node as never));
}

function variableTypesOf(file: LintedFile, types: Types, name: TSESTree.Identifier): Rough {
  const written = annotationOf(file, name);
  if (written) return unlessOpen(types, [writtenTypeOf(types, written)]);
  const value = constantInitializerOf(file, name);
  if (value) return roughTypesOf(file, value);
  const declared = variableOf(file, name)?.identifiers[0];
  const fn = declared?.parent;
  const index = fn && isFunction(fn) ? parametersOf(fn).indexOf(declared) : -1;
  if (!fn || index < 0) return undefined;
  const callbacks = signaturesOf(types, askedTypesOf(file, types, fn));
  const passed = callbacks.flatMap((it) => parameterOf(types, it, index));
  const argument = fn.parent?.type === "Property" ? fn.parent.parent : fn;
  return instantiatedAt(file, types, argument.parent, passed);
}

function declaredTypesOf(file: LintedFile, types: Types, node: TSESTree.Node): Rough {
  switch (node.type) {
    case "Identifier":
      return variableTypesOf(file, types, node);
    case "MemberExpression":
      return propertiesOf(types, roughTypesOf(file, node.object), staticNameOf(node));
    case "CallExpression": {
      const [, ...steps] = pipelineOf(file, node) ?? [];
      const results = resultsOf(types, roughTypesOf(file, steps.at(-1) ?? node.callee), "Call");
      return instantiatedAt(file, types, node, results);
    }
    case "NewExpression":
      return unlessOpen(types, resultsOf(types, roughTypesOf(file, node.callee), "Construct"));
    case "ChainExpression":
    case "TSNonNullExpression":
      return roughTypesOf(file, node.expression);
    default:
      return undefined;
  }
}

/**
 * The types that an expression may have, going by declarations alone: `Array<T>` for `xs.map(f)`.
 * They leave out null, narrowing and type arguments, so they are good only for ruling a type out.
 */
export const roughTypesOf: (file: LintedFile, node: TSESTree.Node) => Rough = memoizeRecursive(
  undefined,
  (file: LintedFile, node: TSESTree.Node): Rough => {
    const { types } = file;
    if (!types) return undefined;
    const declared = declaredTypesOf(file, types, node);
    if (declared || node.type === "CallExpression") return declared;
    return unlessOpen(types, [typeOf(types, node)]);
  },
);
