import type { TSESTree } from "@typescript-eslint/utils";
import { memoizeRecursive } from "../memoize.js";
import type { Types } from "../source.js";
import { annotationOf, constantInitializerOf, variableOf } from "../syntax/bindings.js";
import { staticNameOf } from "../syntax/expressions.js";
import { isFunction } from "../syntax/functions.js";
import { typeOf } from "../types/absence.js";
import {
  parameterOf,
  propertiesOf,
  resultsOf,
  type Rough,
  signaturesOf,
  unlessOpen,
  writtenTypeOf,
} from "../types/rough.js";
import type { LintedFile } from "./linted-file.js";
import { pipelineOf } from "./pipes.js";

// For an exact type the checker follows the flow of control and resolves calls, with the whole of
// their callbacks. That is most of the time of a typed run, and declarations often make it needless.

/** What each overload asks of an argument. A written type argument stands in for its parameter. */
function argumentTypesOf(
  file: LintedFile,
  types: Types,
  call: TSESTree.CallExpression,
  index: number,
): Rough {
  if (call.arguments.some(({ type }) => type === "SpreadElement")) return undefined;
  const asked = signaturesOf(types, roughTypesOf(file, call.callee)).flatMap((signature) =>
    parameterOf(types, signature, index).map((type) => {
      const written =
        type && call.typeArguments?.params[signature.typeParameters?.indexOf(type) ?? -1];
      return written ? writtenTypeOf(types, written) : type;
    }),
  );
  return unlessOpen(types, asked);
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
  const index = fn && isFunction(fn) ? fn.params.indexOf(declared) : -1;
  if (!fn || index < 0) return undefined;
  const callbacks = signaturesOf(types, askedTypesOf(file, types, fn));
  return unlessOpen(
    types,
    callbacks.flatMap((it) => parameterOf(types, it, index)),
  );
}

function declaredTypesOf(file: LintedFile, types: Types, node: TSESTree.Node): Rough {
  switch (node.type) {
    case "Identifier":
      return variableTypesOf(file, types, node);
    case "MemberExpression":
      return propertiesOf(types, roughTypesOf(file, node.object), staticNameOf(node));
    case "CallExpression": {
      const [, ...steps] = pipelineOf(file, node) ?? [];
      return resultsOf(types, signaturesOf(types, roughTypesOf(file, steps.at(-1) ?? node.callee)));
    }
    case "NewExpression":
      return resultsOf(types, signaturesOf(types, roughTypesOf(file, node.callee), "Construct"));
    case "ChainExpression":
    case "TSNonNullExpression":
      return roughTypesOf(file, node.expression);
    default:
      return undefined;
  }
}

/**
 * Types of which an expression has one, apart from null, narrowing and type arguments.
 * Good only for ruling something out.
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
